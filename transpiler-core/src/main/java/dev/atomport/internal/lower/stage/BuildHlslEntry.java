package dev.atomport.internal.lower.stage;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the entry point HLSL's form: parameters, semantics and attributes. */
public final class BuildHlslEntry {
    private BuildHlslEntry() {}

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        Routine entry = shader.entry();
        Origin at = entry.origin().derived();
        Map<SystemValue, Variable> statics = new LinkedHashMap<>();
        Shader rewritten = new Rewriter() {
            @Override
            protected Expr expression(Expr expr) {
                if (expr instanceof Expr.SystemRef ref
                        && !ref.value().semantic().isEmpty()) {
                    Variable variable = statics.computeIfAbsent(
                            ref.value(),
                            value -> new Variable(value.glsl().substring(3), ref.type(), Variable.Storage.PRIVATE, at));
                    return new Expr.Ref(variable, ref.origin());
                }
                return super.expression(expr);
            }
        }.rewrite(shader);
        List<Decl> declarations = new ArrayList<>();
        List<Variable> parameters = new ArrayList<>();
        List<Stmt> body = new ArrayList<>();
        statics.forEach((value, variable) -> {
            Variable parameter = variable.withName("in" + variable.name())
                    .withStorage(Variable.Storage.IN_PARAMETER)
                    .withIo(StageIo.ofSemantic(value.semantic()));
            parameters.add(parameter);
            body.add(Exprs.assign(Exprs.ref(variable, at), Exprs.ref(parameter, at), at));
            declarations.add(new Decl.Global(List.of(), variable, null, at));
        });
        List<Expr> size = new ArrayList<>();
        for (int extent : shader.groupSize()) {
            size.add(Exprs.integer(extent, at));
        }
        Routine main = entry.withSignature(Type.VOID, parameters);
        for (Decl declaration : rewritten.declarations()) {
            if (declaration instanceof Decl.Function function && entry.equals(function.routine())) {
                if (function.body() != null) {
                    body.addAll(function.body().statements());
                    declarations.add(new Decl.Function(
                            List.of(new Attribute("numthreads", size, null, at)),
                            main,
                            new Stmt.Block(body, function.body().origin()),
                            function.origin()));
                }
            } else if (!(declaration instanceof Decl.Modes)) {
                declarations.add(declaration);
            }
        }
        return rewritten.withDeclarations(declarations).withEntry(main);
    }
}
