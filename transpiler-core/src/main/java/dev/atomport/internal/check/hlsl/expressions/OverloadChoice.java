package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.FunctionTemplate;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.Overload;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the function that a call means. */
public final class OverloadChoice {
    private final HlslUnit unit;
    private final List<Expr> arguments;
    private final @Nullable Expr object;
    private final Origin origin;

    private @Nullable HlslFunction best;
    private long bestCost = ConversionCost.IMPOSSIBLE;
    private int bestRank;
    private boolean tied;
    private @Nullable Diagnostic obstacle;

    OverloadChoice(HlslUnit unit, List<Expr> arguments, @Nullable Expr object, Origin origin) {
        this.unit = unit;
        this.arguments = arguments;
        this.object = object;
        this.origin = origin;
    }

    public static Refusal noOverload(String name, List<Expr> arguments, Origin origin) {
        return HlslCheckProblem.NO_OVERLOAD.refuse(origin, name, describe(arguments));
    }

    private static String describe(List<Expr> arguments) {
        return String.join(
                ", ",
                arguments.stream().map(argument -> argument.type().toString()).toList());
    }

    /** Ranks the overloads; {@code explicit} are the template arguments, if any are written. */
    void consider(List<Overload> overloads, @Nullable List<TemplateArgument> explicit) {
        for (Overload overload : overloads) {
            if (overload instanceof HlslFunction function && explicit == null) {
                consider(function, 0);
            } else if (overload instanceof FunctionTemplate template) {
                HlslFunction instance =
                        unit.templates.deduce(template, explicit == null ? List.of() : explicit, arguments, origin);
                if (instance != null) {
                    consider(instance, 2 + 2 * template.generality());
                }
            } else if (overload instanceof Overload.Broken broken && broken.parameters() >= arguments.size()) {
                obstacle = broken.reason();
            }
        }
    }

    /** Among equal costs, the lower rank wins: a plain function before a template, and the fitting constness. */
    private void consider(HlslFunction function, int templateRank) {
        long cost = cost(function);
        boolean constant = object != null && HlslAssignments.whyNotWritable(object) != null;
        int rank = templateRank + (function.syntax.isConst() == constant ? 0 : 1);
        if (cost < bestCost || (cost == bestCost && best != null && rank < bestRank)) {
            best = function;
            bestCost = cost;
            bestRank = rank;
            tied = false;
        } else if (cost == bestCost && rank == bestRank && !function.equals(best)) {
            tied = true;
        }
    }

    private long cost(HlslFunction function) {
        int count = function.parameters.size();
        if (arguments.size() > count
                || (arguments.size() < count && function.defaultArgument(arguments.size()) == null)) {
            return ConversionCost.IMPOSSIBLE;
        }
        long total = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Type given = arguments.get(i).type();
            ScalarSubtype subtype = unit.subtypes.of(arguments.get(i));
            HlslType wanted = function.parameters.get(i);
            Variable.Storage direction = function.variables().get(i).storage();
            boolean in = direction != Variable.Storage.OUT_PARAMETER;
            boolean toBase = given instanceof StructType a
                    && wanted.type() instanceof StructType b
                    && unit.structs.derives(a, b);
            boolean out = direction.writesBack() && !toBase;
            if ((in && !unit.conversions.isImplicit(given, wanted.type()))
                    || (out && !unit.conversions.isImplicit(wanted.type(), given))) {
                return ConversionCost.IMPOSSIBLE;
            }
            total += in || toBase ? ConversionCost.of(given, subtype, wanted.type(), wanted.subtype()) : 0;
            total += out ? ConversionCost.of(wanted.type(), wanted.subtype(), given, subtype) : 0;
        }
        return total;
    }

    long bestCost() {
        return bestCost;
    }

    HlslFunction result(String name) {
        if (obstacle != null && bestCost > 0) {
            throw new Entity.Unusable(obstacle, false).refuse(name, origin);
        } else if (best == null) {
            throw noOverload(name, arguments, origin);
        } else if (tied) {
            throw HlslCheckProblem.AMBIGUOUS.refuse(origin, name, describe(arguments));
        }
        return best;
    }
}
