package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Trivia;
import java.util.List;

/** Reads the line with which Godot names a file's stage: {@code #[compute]} is {@code #pragma shader_stage(compute)}. */
final class GodotSections {
    private static final List<String> STAGES = List.of("compute", "vertex", "fragment");

    private boolean begun;

    /** The operands are what follows the opening bracket. */
    Trivia.Directive read(List<Piece> operands, Span span, int breaks) {
        if (operands.size() != 2 || !operands.get(1).is("]")) {
            throw PreprocessProblem.UNKNOWN_DIRECTIVE.refuse(Origin.at(span), "[");
        }
        String name = operands.get(0).text();
        String stage =
                switch (name) {
                    case "tesselation_control" -> "tesscontrol";
                    case "tesselation_evaluation" -> "tesseval";
                    default -> STAGES.contains(name) ? name : null;
                };
        if (stage == null || begun) {
            throw PreprocessProblem.GODOT_SECTION.refuse(Origin.at(span), name);
        }
        begun = true;
        return new Trivia.Directive("pragma", List.of("shader_stage", "(", stage, ")"), span, breaks);
    }
}
