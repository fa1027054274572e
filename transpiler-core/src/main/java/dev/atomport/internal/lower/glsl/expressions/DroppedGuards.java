package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.MacroNumbers;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Trees;
import java.util.HashSet;
import java.util.Set;

/** Says at a macro's definition that the port leaves out a guard only because of its present value. */
public final class DroppedGuards {
    private final Diagnostics diagnostics;
    private final Set<Macro> reported = new HashSet<>();

    public DroppedGuards(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void report(Macro macro, Origin operation) {
        if (reported.add(macro)) {
            Diagnostic note = GlslPortProblem.MACRO_VALUE_UNGUARDED.at(Origin.at(macro.name()), macro.identifier());
            diagnostics.add(Diagnostics.noting(note, "another value may need a guard here", operation));
        }
    }

    /** Reports the macros that a constant is written with. */
    void reportAll(Expr constant) {
        Macro macro = constant instanceof Expr.Literal
                ? MacroNumbers.macroOf(constant.origin().first())
                : null;
        if (macro != null && constant.origin().exact()) {
            report(macro, constant.origin());
        }
        Trees.operands(constant).forEach(this::reportAll);
    }
}
