package dev.atomport.internal.stage.mesh;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the parameters through which an HLSL mesh shader writes its vertices, primitives and indices. */
public final class MeshArrays extends Walker {
    private final CallGraph calls;
    private final Map<Variable, Variable> found = new HashMap<>();

    private MeshArrays(Shader shader) {
        super(Form.FUNCTION);
        calls = new CallGraph(shader);
    }

    /** Whether a parameter is declared {@code vertices}, {@code primitives} or {@code indices}. */
    public static boolean isDeclared(Variable parameter) {
        String word = parameter.io() == null ? null : parameter.io().primitive();
        return "vertices".equals(word) || "primitives".equals(word) || "indices".equals(word);
    }

    /** Those of the entry point and of the functions that it hands them to, each with the entry point's that it stands for. */
    public static Map<Variable, Variable> find(Shader shader) {
        MeshArrays finder = new MeshArrays(shader);
        for (Variable parameter : shader.entry().parameters()) {
            if (isDeclared(parameter)) {
                finder.found.put(parameter, parameter);
            }
        }
        finder.statement(finder.calls.bodyOf(shader.entry()));
        new Walker(Form.FUNCTION) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Call call) {
                    finder.requireSameArrays(call);
                }
                super.expression(expr);
            }
        }.shader(shader);
        return finder.found;
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Call call) {
            boolean grew = false;
            for (int i = 0; i < call.arguments().size(); i++) {
                Variable array = arrayOf(call.arguments().get(i));
                grew |= array != null
                        && Trees.writesOperand(call, i)
                        && found.putIfAbsent(call.function().parameters().get(i), array) == null;
            }
            if (grew) {
                statement(calls.bodyOf(call.function()));
            }
        }
        super.expression(expr);
    }

    private @Nullable Variable arrayOf(Expr argument) {
        return argument instanceof Expr.Ref ref ? found.get(ref.variable()) : null;
    }

    private void requireSameArrays(Expr.Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            Variable array = found.get(call.function().parameters().get(i));
            if (array != null && !array.equals(arrayOf(call.arguments().get(i)))) {
                throw EntryProblem.MESH_OUTPUT_USE.refuse(
                        call.arguments().get(i).origin(), "passed to a function that is also given another array");
            }
        }
    }
}
