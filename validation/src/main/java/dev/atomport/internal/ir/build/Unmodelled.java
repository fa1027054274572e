package dev.atomport.internal.ir.build;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;

/** Refuses a shader that has what the IR has no instruction for, so that nothing is run or proved of it. */
final class Unmodelled {
    private Unmodelled() {}

    static void refuse(Shader shader) {
        Expr call = CodeSearch.reached(
                shader, expr -> expr instanceof Expr.PipelineCall || expr instanceof Expr.NamedConstant, Form.PIPELINE);
        if (call != null) {
            throw IrProblem.NOT_EMULATED.refuse(call.origin(), "a shader that traces rays");
        }
        for (Decl declaration : shader.declarations()) {
            if (declaration.holds(Form.PIPELINE, Form.ACCELERATION_STRUCTURE)) {
                throw IrProblem.NOT_EMULATED.refuse(declaration.origin(), "a shader that traces rays");
            }
        }
    }
}
