package dev.atomport.internal.stage.payloads;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes globals of the payloads that the entry point is given. One that GLSL only lets it read is copied if it is written.
 *
 * <pre>{@code void main(inout Hit hit) {}   ->   layout(location = 0) rayPayloadInEXT Hit hit; void main() {}}</pre>
 */
final class DeclareIncoming extends Rewriter {
    private final FunctionSymbol entry;
    private final Set<Variable> parameters = new HashSet<>();
    private final List<Decl> globals = new ArrayList<>();
    private final List<Stmt> copies = new ArrayList<>();

    private DeclareIncoming(FunctionSymbol entry) {
        this.entry = entry;
    }

    static Shader run(Shader shader) {
        FunctionSymbol entry = shader.entry();
        List<Variable> given = new ArrayList<>(entry.parameters());
        List<Variable.Storage> wanted = Variable.Storage.incoming(shader.stage());
        if (StageProperty.MESH_PIPELINE.holdsFor(shader.stage())) {
            given.removeIf(parameter ->
                    parameter.io() == null || !"payload".equals(parameter.io().primitive()));
        } else if (given.size() < wanted.size() || !(entry.result() instanceof Type.None)) {
            throw EntryProblem.MISSING_ENTRY_PARAMETER.refuse(
                    entry.origin(), StageTable.name(shader.stage()), signature(wanted));
        }
        DeclareIncoming pass = new DeclareIncoming(entry);
        Set<Variable> written = new SideEffects(shader).of(entry).written;
        for (int i = 0; i < given.size(); i++) {
            Variable parameter = given.get(i);
            if (i >= wanted.size()
                    || !(parameter.type() instanceof StructType)
                    || Types.contains(parameter.type(), Types::isOpaque)) {
                throw EntryProblem.MISPLACED_ENTRY_PARAMETER.refuse(
                        parameter.origin(), StageTable.name(shader.stage()), parameter.name());
            }
            pass.declare(parameter, wanted.get(i), written.contains(parameter), shader);
        }
        return given.isEmpty() ? shader : pass.rewrite(shader);
    }

    private static String signature(List<Variable.Storage> wanted) {
        return List.of("no parameters", "an inout struct", "an inout struct, then a struct of attributes,")
                        .get(wanted.size())
                + " and no result";
    }

    private void declare(Variable parameter, Variable.Storage storage, boolean written, Shader shader) {
        boolean readOnly = storage == Variable.Storage.HIT_ATTRIBUTE || storage == Variable.Storage.SHARED;
        boolean copied = written && readOnly;
        Variable global = new Variable(
                        copied ? "incoming" + Spellings.capitalised(parameter.name()) : parameter.name(),
                        parameter.type(),
                        storage,
                        copied ? parameter.origin().derived() : parameter.origin())
                .withQualifiers(storage == Variable.Storage.SHARED ? Set.of(Qualifier.TASK_PAYLOAD) : Set.of());
        Variable standIn =
                copied ? parameter.withStorage(Variable.Storage.LOCAL).withIo(null) : global;
        if (copied) {
            copies.add(new Stmt.Declare(
                    standIn,
                    Exprs.ref(global, parameter.origin()),
                    parameter.origin().derived()));
        }
        remember(parameter, standIn);
        parameters.add(parameter);
        Origin commented = Commented.parameter(parameter, shader.text());
        globals.add(new Decl.Global(List.of(), global, null, commented));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!entry.equals(declaration.symbol())) {
            return declaration;
        }
        Decl rewritten = super.declaration(declaration);
        if (!(rewritten instanceof Decl.Function function) || function.body() == null) {
            return rewritten;
        }
        globals.forEach(this::emit);
        return function.beginningWith(copies);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> rest = new ArrayList<>(function.parameters());
        return rest.removeAll(parameters) ? function.withSignature(function.result(), rest) : function;
    }
}
