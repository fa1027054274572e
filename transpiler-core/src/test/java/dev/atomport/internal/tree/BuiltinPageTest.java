package dev.atomport.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Signature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the table of built-ins in {@code docs/languages.md} the same as the code's. */
class BuiltinPageTest {
    private static final Path PAGE = Path.of("..", "docs", "languages.md");
    private static final String HEADING =
            "| HLSL | Kinds | GLSL | Kinds | Signature | GLSL extension |\n|---|---|---|---|---|---|\n";

    @Test
    void theTableIsCurrent() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        assertTrue(page.contains(HEADING), "the page ends in the table");
        String current = page.substring(0, page.indexOf(HEADING)) + HEADING + rows();
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(PAGE, current);
        } else {
            assertEquals(current, page, "run the tests with -Dsnapshots=update");
        }
    }

    private static String rows() {
        StringBuilder rows = new StringBuilder();
        for (Builtin row : Builtin.values()) {
            if (row.signatures().isEmpty()) {
                continue;
            }
            for (Language language : List.of(Language.HLSL, Language.GLSL)) {
                String name = row.spelling(language);
                rows.append(name.isEmpty() ? "| helper | " : "| `" + name + "` | " + kinds(row, language))
                        .append(' ');
            }
            String signatures =
                    row.signatures().stream().map(BuiltinPageTest::spell).collect(Collectors.joining(", "));
            rows.append("| ")
                    .append(signatures)
                    .append(" | ")
                    .append(row.feature().glslExtension())
                    .append(" |\n");
        }
        return rows.toString();
    }

    private static String kinds(Builtin row, Language language) {
        List<String> letters = new ArrayList<>();
        for (ScalarKind kind : ScalarKind.values()) {
            if (row.takes(language, kind)
                    && !row.signatures().get(0).parameters().isEmpty()) {
                letters.add(
                        kind == ScalarKind.BOOL
                                ? "bool"
                                : (kind.isFloating() ? "f" : kind.isSignedInteger() ? "i" : "u") + kind.bits());
            }
        }
        return String.join(" ", letters)
                .replace("i8 u8 i16 u16 i32 u32 i64 u64", "integers")
                .replace("f16 f32 f64", "floats")
                .replace("integers floats", "numbers")
                .replace("bool numbers", "all");
    }

    private static String spell(Signature signature) {
        String parameters =
                signature.parameters().stream().map(BuiltinPageTest::spell).collect(Collectors.joining(", "));
        return "`" + spell(signature.result()) + "(" + parameters + ")`";
    }

    private static String spell(Signature.Slot slot) {
        if (slot.shape().equals("void")) {
            return "void";
        }
        String shape = slot.hasGenericSizes() ? "[" + slot.shape() + "]" : slot.shape();
        return (slot.out() ? "out " : "")
                + (slot.kind() == null ? "T" : slot.kind().spelling())
                + shape;
    }
}
