package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.Ports;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DropUnusedTest {
    private static Translation port(String header, String declarations, String statement) {
        return Ports.of(
                Ports.HLSL_BUFFER + "#include \"common.h\"\n" + declarations + "\n[numthreads(1, 1, 1)]\nvoid main() { "
                        + statement + " }\n",
                Options.builder().includes((path, includer) -> Optional.of(Source.of(path, header))));
    }

    @Test
    void whatOnlyAHeadersUnusedCodeNeedsGoesWithIt() {
        Translation port = port(
                "uint used() { return 1; }\nuint inner() { return 2; }\nuint outer() { return inner(); }\n",
                "",
                "data[0] = used();");
        assertHas("uint used()", port);
        assertLacks("inner", port);
        assertLacks("outer", port);
    }

    @Test
    void theMainFilesUnusedCodeIsUntouchedAndKeepsWhatItNeeds() {
        Translation port = port("uint needed() { return 1; }\n", "uint spare() { return needed(); }", "data[0] = 0;");
        assertHas("uint spare()", port);
        assertHas("uint needed()", port);
    }

    @Test
    void anUnusedGlobalStaysForTheEffectsOfItsInitialiser() {
        Translation port =
                port("uint mark() { data[1] = 7; return 0; }\nstatic uint marked = mark();\n", "", "data[0] = 0;");
        assertHas("marked = mark();", port);
    }
}
