package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each member that is reached in a raw buffer a function of its name, so that its address is written once and the code
 * reads as the source does. HLSL's own {@code operator[]} would load a whole element for one member, and cannot store.
 *
 * <pre>{@code
 * blocks[i].quants[j]  =>  load_blocks_quants(i, j)
 * quads[i] = v;        =>  store_quads(i, v);
 * }</pre>
 */
final class MemberAccessors {
    private static final String INDEX_NAMES = "ijklmn";

    private final StoragePlan plan;
    private final UnaryOperator<Expr> rewrite;
    private final UnaryOperator<Expr> byAddress;
    private final Consumer<Decl> declare;
    private final Map<List<Object>, FunctionSymbol> functions = new HashMap<>();

    /** {@code byAddress} spells a load or an assignment without an accessor. */
    MemberAccessors(
            StoragePlan plan, UnaryOperator<Expr> rewrite, UnaryOperator<Expr> byAddress, Consumer<Decl> declare) {
        this.plan = plan;
        this.rewrite = rewrite;
        this.byAddress = byAddress;
        this.declare = declare;
    }

    /** Whether a place is in an array of structs, or in an array that is one of several views of its binding. */
    boolean serves(Expr place, BlockForm form) {
        if (form.kind() != BlockForm.Kind.RAW
                || !(Exprs.handleOf(place) instanceof Expr.Ref block)
                || block.variable().has(Qualifier.ADDRESS)) {
            return false;
        }
        boolean isView = plan.aliasesOf(block.variable()).size() > 1;
        boolean serves = false;
        for (Expr step : stepsOf(place)) {
            if (plan.heldOffsets.containsKey(step)
                    || (step instanceof Expr.Index index && index.base() instanceof Expr.Swizzle)) {
                return false;
            }
            serves |= step instanceof Expr.Index index
                    && index.base().type() instanceof Type.Array
                    && (isView || index.type() instanceof StructType);
        }
        return serves;
    }

    /** The call that loads a place, or that stores a value of the source in it. */
    Expr call(Expr place, @Nullable Expr value, Origin origin) {
        Variable block = Objects.requireNonNull(PortNodes.rootVariable(place));
        List<Object> key = new ArrayList<>(List.of(block, value == null));
        List<Expr> arguments = new ArrayList<>();
        for (Expr step : stepsOf(place)) {
            key.add(wordOf(step));
            if (step instanceof Expr.Index index) {
                arguments.add(Exprs.convert(rewrite.apply(index.index()), Type.UINT));
            }
        }
        if (value != null) {
            arguments.add(rewrite.apply(value));
        }
        FunctionSymbol function = functions.get(key);
        if (function == null) {
            function = define(block, place, value != null, origin.derived());
            functions.put(key, function);
        }
        return new Expr.Call(function, arguments, origin);
    }

    private FunctionSymbol define(Variable block, Expr place, boolean stores, Origin origin) {
        StringBuilder name = new StringBuilder(stores ? "store" : "load");
        if (!((BufferType) block.type()).anonymous()) {
            name.append('_').append(block.name());
        }
        List<Variable> parameters = new ArrayList<>();
        Expr inner = new Expr.Contents(Exprs.ref(block, origin), origin);
        for (Expr step : stepsOf(place)) {
            if (step instanceof Expr.Index) {
                String letter = String.valueOf(INDEX_NAMES.charAt(parameters.size() % INDEX_NAMES.length()));
                Variable index = new Variable(letter, Type.UINT, Variable.Storage.IN_PARAMETER, origin);
                parameters.add(index);
                inner = new Expr.Index(inner, Exprs.ref(index, origin), origin);
            } else {
                name.append('_').append(wordOf(step));
                inner = Trees.withOrigin(Trees.withOperands(step, List.of(inner)), origin);
            }
        }
        Stmt body;
        if (stores) {
            Variable value = new Variable("value", place.type(), Variable.Storage.IN_PARAMETER, origin);
            parameters.add(value);
            body = Exprs.evaluate(byAddress.apply(new Expr.Assign(null, inner, Exprs.ref(value, origin), origin)));
        } else {
            body = new Stmt.Return(byAddress.apply(inner), origin);
        }
        FunctionSymbol function =
                new FunctionSymbol(name.toString(), stores ? Type.VOID : place.type(), parameters, null, origin);
        declare.accept(new Decl.Function(List.of(), function, new Stmt.Block(List.of(body), origin), origin));
        return function;
    }

    /** The members, elements and swizzles that lead from a block to a place. */
    private static List<Expr> stepsOf(Expr place) {
        List<Expr> steps = new ArrayList<>();
        for (Expr at = place;
                !(at instanceof Expr.Contents);
                at = Trees.operands(at).get(0)) {
            steps.add(0, at);
        }
        return steps;
    }

    private static String wordOf(Expr step) {
        if (step instanceof Expr.Member member) {
            return member.field().name();
        }
        return step instanceof Expr.Swizzle swizzle ? swizzle.letters() : "[]";
    }
}
