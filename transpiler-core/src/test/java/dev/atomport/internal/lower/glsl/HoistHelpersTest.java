package dev.atomport.internal.lower.glsl;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.fromHlsl;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class HoistHelpersTest {
    @Test
    void aHelperOfTheEntryPointStandsAboveItsGroupSize() {
        assertHas("}\n\nlayout(local_size_x = 1) in;\n\nvoid main() {", fromHlsl("", "float f = log10(data[0]);"));
    }

    @Test
    void theHelperOfAnotherFunctionStaysAboveThat() {
        Translation port = fromHlsl("float digits(float x) { return log10(x); }", "data[0] = digits(2);");
        assertHas("0.30102999566;\n}\n\nfloat digits(float x)", port);
    }
}
