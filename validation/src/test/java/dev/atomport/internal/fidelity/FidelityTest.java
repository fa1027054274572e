package dev.atomport.internal.fidelity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FidelityTest {
    private static final Source HEADER = Source.of("h.h", """
            // About the header.

            // Not used.
            uint idle(uint never) { return never; }
            // Doubles.
            uint twice(uint x) { return 2 * x; } // cheaply
            struct Cell {
                uint tally;
                // Not called.
                uint next() { return tally + 1; /* nor this */ }
            };
            """);
    private static final Source SHADER = Source.of("a.hlsl", """
            #include "h.h"
            #define LANES 8
            #define UNUSED 1
            #define NOTHING
            RWStructuredBuffer<Cell> cells : register(u0);
            #if 0
            // Inactive.
            #endif
            [numthreads(LANES, 1, 1)]
            void main() {
                uint NOTHING input = 1; // same
                cells[0].tally = twice(input); // same
            }
            """);
    private static final Options OPTIONS =
            Options.builder().includes((path, includer) -> Optional.of(HEADER)).build();

    @Test
    void theNamesOfAliasesEnumsAndNamespacesAreLost() {
        Source source = Source.of(
                "a.hlsl",
                "typedef uint Word; namespace util { enum Mode { Fast }; } RWBuffer<Word> words;\n[numthreads(1, 1, 1)] void main() { words[0] = util::Fast; }\n");
        Fidelity.Kept names = Fidelity.of(
                        source,
                        Options.defaults(),
                        Atomport.translate(source, Options.defaults()).text())
                .names();
        assertEquals(Set.of("Word", "util", "Mode"), Set.copyOf(names.lost()));
        assertEquals(2, names.count());
    }

    @Test
    void theNamesOfADissolvedStageStructAreLostAndNoted() {
        Source source = Source.of(
                "a.hlsl",
                "struct Corner { float4 place : SV_Position; float2 uv : UV; };\nfloat4 main(Corner corner) : SV_Target { return corner.place * corner.uv.x; }\n");
        Translation port = Atomport.translate(source, Options.defaults());
        assertEquals(
                Set.of("Corner", "corner", "place"),
                Set.copyOf(Fidelity.of(source, Options.defaults(), port.text())
                        .names()
                        .lost()));
        assertEquals(
                List.of("stage-struct-dissolved"),
                port.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @Test
    void aPortOfNothingLosesJustWhatThePortedCodeHas() {
        Fidelity fidelity = Fidelity.of(SHADER, OPTIONS, "");
        assertEquals(
                List.of("// Doubles.", "// cheaply", "// same", "// same"),
                fidelity.comments().lost());
        assertEquals(
                Set.of("x", "twice", "Cell", "tally", "cells"),
                Set.copyOf(fidelity.names().lost()));
        assertEquals(List.of("LANES"), fidelity.macros().lost());
        assertEquals(1, fidelity.macrosWithoutCode());
    }

    @Test
    void eachCommentMustBeThereAndAMacroMustBeUsed() {
        Fidelity fidelity =
                Fidelity.of(SHADER, OPTIONS, "#define LANES 8\n/* same */ // Doubles.\n// cells\nCell twice;");
        assertEquals(List.of("// cheaply", "// same"), fidelity.comments().lost());
        assertEquals(2, fidelity.names().count());
        assertEquals(0, fidelity.macros().count());
    }

    @Test
    void theRealPortKeepsEverything() {
        Fidelity fidelity =
                Fidelity.of(SHADER, OPTIONS, Atomport.translate(SHADER, OPTIONS).text());
        assertEquals(
                List.of(4, 5, 1),
                List.of(
                        fidelity.comments().count(),
                        fidelity.names().count(),
                        fidelity.macros().count()));
        assertTrue(fidelity.length() > 0.7 && fidelity.length() < 1.25, fidelity.toString());
    }

    @Test
    void aNameInACommentIsLostAndCountedApart() {
        Source source = Source.of(
                "a.comp", "#version 450\nlayout(local_size_x = 1) in; buffer Words { uint words[]; }; void main() {}");
        Options options = Options.builder().build();
        Fidelity fidelity =
                Fidelity.of(source, options, Atomport.translate(source, options).text());
        assertEquals(List.of("Words"), fidelity.names().lost());
        assertEquals(1, fidelity.namesInComments());
    }
}
