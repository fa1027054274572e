package dev.atomport.internal.check.entry;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.StageMode;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives an HLSL entry point the form that every shader has once read. */
public final class NormaliseEntry {
    private NormaliseEntry() {}

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        Routine entry = shader.entry();
        if (shader.stage() != Stage.COMPUTE) {
            diagnostics.report(EntryProblem.UNSUPPORTED_STAGE, entry.origin(), EntryProblem.nameOf(shader.stage()));
            return shader;
        }
        return new Rewriter() {
            @Override
            protected Variable changeVariable(Variable variable) {
                return entry.parameters().contains(variable)
                        ? variable.withStorage(Variable.Storage.LOCAL).withIo(null)
                        : variable;
            }

            @Override
            protected Routine changeRoutine(Routine routine) {
                return routine.equals(entry)
                        ? new Routine("main", Type.VOID, List.of(), null, entry.origin())
                        : routine;
            }

            @Override
            protected @Nullable Decl declaration(Decl declaration) {
                if (!(declaration instanceof Decl.Function function)
                        || !function.routine().equals(entry)
                        || function.body() == null) {
                    return super.declaration(declaration);
                }
                for (Attribute attribute : function.attributes()) {
                    if (attribute.name().equals("numthreads")) {
                        List<StageMode> modes = new ArrayList<>();
                        for (int i = 0; i < attribute.arguments().size(); i++) {
                            Expr size = attribute.arguments().get(i);
                            if (i == 0 || Constants.integer(size).orElse(0) != 1) {
                                modes.add(new StageMode(
                                        StageMode.GROUP_SIZE.get(i),
                                        false,
                                        size,
                                        size.origin().derived()));
                            }
                        }
                        emit(new Decl.Modes(modes, attribute.origin().derived()));
                    }
                }
                List<Stmt> body = new ArrayList<>();
                for (Variable parameter : entry.parameters()) {
                    Origin at = parameter.origin().derived();
                    body.add(new Stmt.Declare(
                            variable(parameter), Exprs.convert(read(parameter), parameter.type()), at));
                }
                body.addAll(statements(function.body().statements()));
                return new Decl.Function(
                        List.of(),
                        routine(entry),
                        new Stmt.Block(body, function.body().origin()),
                        function.origin());
            }
        }.rewrite(shader);
    }

    private static Expr read(Variable parameter) {
        StageIo io = parameter.io();
        for (SystemValue value : SystemValue.values()) {
            if (io != null && value.semantic().equalsIgnoreCase(io.semantic())) {
                return new Expr.SystemRef(
                        value, false, null, value.type(), parameter.origin().derived());
            }
        }
        throw EntryProblem.MISSING_SEMANTIC.refuse(parameter.origin(), parameter.name());
    }
}
