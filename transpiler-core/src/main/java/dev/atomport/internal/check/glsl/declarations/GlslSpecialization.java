package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Options;
import dev.atomport.internal.check.GivenDefaults;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Specialization constants (4.11), and the constants that are computed from them. An id is one value: where a constant
 * shares its id with a {@code local_size_x_id}, it is the group's size, and its default is the default of both.
 */
public final class GlslSpecialization {
    private final GlslContext context;
    private final Options options;
    private final Map<Long, Variable> byId = new HashMap<>();
    private final Set<Variable> derived = new HashSet<>();

    public GlslSpecialization(GlslContext context, Options options) {
        this.context = context;
        this.options = options;
    }

    /** The declaration of a constant with an id, with the user's default if there is one. */
    Decl.Global declare(Stmt.Declare written, Expr id) {
        long number = Constants.integer(id).orElseThrow();
        Variable variable = written.variable();
        Type.Scalar type = (Type.Scalar) variable.type();
        Expr given = GivenDefaults.valueFor(options, variable.name(), number, type, variable.origin());
        Variable earlier = byId.get(number);
        if (earlier != null && !earlier.origin().exact() && isSize(type)) {
            // gl_WorkGroupSize was used before this, so the id has its constant already.
            Expr size = Exprs.convert(Exprs.ref(earlier, variable.origin()), type);
            Variable alias = withValue(variable.withStorage(Variable.Storage.PRIVATE), size);
            reportDefaults(given == null ? variable : withValue(variable, given), alias, variable.origin());
            derived.add(alias);
            return new Decl.Global(List.of(), alias, size, written.origin());
        }
        variable = given == null ? variable : withValue(variable, given);
        byId.put(number, variable);
        return new Decl.Global(
                attributes(id), variable, given == null ? written.initialiser() : given, written.origin());
    }

    private void reportDefaults(Variable wanted, Variable taken, Origin origin) {
        if (defaultOf(wanted) != defaultOf(taken)) {
            context.diagnostics.report(
                    GlslCheckProblem.TWO_DEFAULTS, origin, wanted.name(), defaultOf(taken), defaultOf(wanted));
        }
    }

    /** The declared constant that has an axis's id, if it can be the axis's size. */
    @Nullable
    Variable declaredFor(StageMode axis, @Nullable Expr statedSize) {
        Variable constant =
                byId.get(Constants.integer(Objects.requireNonNull(axis.value())).orElseThrow());
        if (constant == null
                || !constant.origin().exact()
                || !isSize(constant.type())
                || defaultOf(constant) < 1
                || defaultOf(constant) > StageMode.MOST_THREADS) {
            return null;
        }
        long stated = statedSize == null
                ? defaultOf(constant)
                : Constants.integer(statedSize).orElseThrow();
        if (stated != defaultOf(constant)
                && GivenDefaults.textFor(
                                options,
                                constant.name(),
                                Constants.integer(axis.value()).orElseThrow())
                        == null) {
            context.diagnostics.report(
                    GlslCheckProblem.TWO_DEFAULTS, axis.origin(), constant.name(), defaultOf(constant), stated);
        }
        return constant;
    }

    /** A constant for an axis whose id has none. */
    Decl.Global declareFor(StageMode axis, String name, long size) {
        Origin origin = axis.origin().derived();
        Expr id = Objects.requireNonNull(axis.value());
        long number = Constants.integer(id).orElseThrow();
        Expr given = GivenDefaults.valueFor(options, name, number, Type.UINT, origin);
        Expr value = given == null ? Exprs.unsigned(size, origin) : given;
        GlslConversions.constant(value, "a group's size", 1, Limits.COMPONENTS);
        Variable constant = new Variable(
                name,
                Type.UINT,
                Variable.Storage.SPECIALIZATION,
                Set.of(Qualifier.CONST),
                null,
                Constants.evaluate(value),
                origin);
        byId.putIfAbsent(number, constant);
        return new Decl.Global(attributes(id), constant, value, origin);
    }

    /** Takes note of a constant's value. */
    void note(Variable constant, Expr value) {
        if (canChange(value)) {
            derived.add(constant);
        }
    }

    /**
     * An array's length, kept from falling below 1 where it does so by default and is meant to be specialized.
     *
     * <pre>{@code a[ROWS / TEAMS]  =>  a[ROWS / TEAMS > 0 ? ROWS / TEAMS : 1]}</pre>
     */
    Expr atLeastOne(Expr length) {
        if (!canChange(length)
                || !isSize(length.type())
                || Constants.integer(length).orElse(1) > 0) {
            return length;
        }
        context.diagnostics.report(GlslCheckProblem.EMPTY_BY_DEFAULT, length.origin());
        Origin cause = length.origin().derived();
        ScalarKind kind = Types.kind(length.type());
        Expr positive = Exprs.binary(BinaryOp.GREATER, length, Exprs.number(kind, 0, cause), cause);
        return new Expr.Ternary(positive, length, Exprs.number(kind, 1, cause), cause);
    }

    private boolean canChange(Expr value) {
        return value.holds(Form.SPECIALIZATION)
                || (!derived.isEmpty()
                        && (value instanceof Expr.Ref ref
                                ? derived.contains(ref.variable())
                                : Trees.operands(value).stream().anyMatch(this::canChange)));
    }

    private static boolean isSize(Type type) {
        return type.equals(Type.INT) || type.equals(Type.UINT);
    }

    private static long defaultOf(Variable constant) {
        return Objects.requireNonNull(constant.constant()).scalar();
    }

    private static Variable withValue(Variable constant, Expr value) {
        return new Variable(
                constant.name(),
                constant.type(),
                constant.storage(),
                constant.qualifiers(),
                null,
                Constants.evaluate(value),
                constant.origin());
    }

    private static List<Attribute> attributes(Expr id) {
        return List.of(
                new Attribute("vk::constant_id", List.of(id), null, id.origin().derived()));
    }
}
