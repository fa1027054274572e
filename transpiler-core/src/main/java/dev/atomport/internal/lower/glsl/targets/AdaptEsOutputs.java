package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Meets OpenGL ES's rules for outputs. An array of render targets takes only constant indices (GLSL ES 3.20, 4.3.6), so
 * one with another index is gathered in a variable and copied out when the entry point ends.
 *
 * <pre>{@code colors[i] = c;   ->   colorsValue[i] = c; ... colors = colorsValue;}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class AdaptEsOutputs extends Rewriter {
    private final FunctionSymbol entry;
    private final Map<Variable, Variable> copies = new LinkedHashMap<>();
    private boolean inEntry;

    private AdaptEsOutputs(Shader shader) {
        super(Form.STAGE_VARIABLE, Form.FUNCTION, Form.RETURN);
        entry = shader.entry();
        new Walker(Form.STAGE_VARIABLE) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Index element
                        && element.base() instanceof Expr.Ref array
                        && array.type() instanceof Type.Array
                        && array.variable().storage() == Variable.Storage.STAGE_OUTPUT
                        && Constants.evaluate(element.index()) == null) {
                    copies.computeIfAbsent(
                            array.variable(),
                            output -> new Variable(
                                    output.name() + "Value",
                                    output.type(),
                                    Variable.Storage.PRIVATE,
                                    output.origin().derived()));
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        if (shader.stage() == Stage.HULL) {
            for (Decl.Global global : shader.all(Decl.Global.class)) {
                Variable output = global.variable();
                if (output.storage() == Variable.Storage.STAGE_OUTPUT
                        && output.type() instanceof Type.Array points
                        && points.element() instanceof Type.Array) {
                    diagnostics.report(GlslPortProblem.ARRAY_IN_CONTROL_POINT, output.origin(), output.name());
                }
            }
        }
        AdaptEsOutputs pass = shader.stage() == Stage.FRAGMENT && shader.hasEntry() ? new AdaptEsOutputs(shader) : null;
        return pass == null || pass.copies.isEmpty() ? shader : pass.rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Variable copy = copies.get(declaration.symbol());
        if (copy != null) {
            emit(declaration);
            return new Decl.Global(List.of(), copy, null, copy.origin());
        }
        inEntry = entry.equals(declaration.symbol());
        Decl rewritten = super.declaration(declaration);
        if (!inEntry || !(rewritten instanceof Decl.Function function) || function.body() == null) {
            return rewritten;
        }
        List<Stmt> statements = new ArrayList<>(function.body().statements());
        statements.addAll(copiesOut(function.origin()));
        Stmt.Block body = new Stmt.Block(statements, function.body().origin());
        return new Decl.Function(function.attributes(), function.symbol(), body, function.origin());
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return copies.getOrDefault(variable, variable);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (!inEntry || !(stmt instanceof Stmt.Return)) {
            return super.statement(stmt);
        }
        List<Stmt> statements = copiesOut(stmt.origin());
        statements.add(new Stmt.Return(null, stmt.origin().derived()));
        return new Stmt.Group(statements, stmt.origin());
    }

    private List<Stmt> copiesOut(Origin cause) {
        List<Stmt> statements = new ArrayList<>();
        copies.forEach((output, copy) ->
                statements.add(Exprs.assign(Exprs.ref(output, cause), Exprs.ref(copy, cause), cause)));
        return statements;
    }
}
