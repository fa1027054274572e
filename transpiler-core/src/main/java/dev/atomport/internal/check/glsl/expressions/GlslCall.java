package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A call whose arguments are checked, and whose function is still to be found. */
public record GlslCall(String name, List<Expr> arguments, Origin origin) {
    public int count() {
        return arguments.size();
    }

    public Expr argument(int position) {
        if (position >= arguments.size()) {
            throw mismatch();
        }
        return arguments.get(position);
    }

    /** An argument, converted implicitly. */
    public Expr argument(int position, Type type) {
        if (GlslConversions.cost(argument(position).type(), type) == GlslConversions.IMPOSSIBLE) {
            throw mismatch();
        }
        return GlslConversions.implicit(arguments.get(position), type);
    }

    public void requireCount(int count) {
        if (arguments.size() != count) {
            throw mismatch();
        }
    }

    public Refusal mismatch() {
        return GlslCheckProblem.NO_OVERLOAD.refuse(origin, name, GlslTypeNames.spell(arguments));
    }

    /**
     * Binds the arguments to parameters. An {@code out} argument of a wider type gets a temporary, converted afterwards.
     *
     * @param written the positions of the parameters that are written
     * @param build makes the call from arguments of exactly the parameters' types
     */
    public Expr bind(List<? extends Type> parameters, Set<Integer> written, Function<List<Expr>, Expr> build) {
        List<Expr> bound = new ArrayList<>();
        boolean copies = false;
        for (int i = 0; i < parameters.size(); i++) {
            Expr argument = arguments.get(i);
            boolean same = GlslConversions.matches(argument.type(), parameters.get(i));
            if (written.contains(i)) {
                bound.add(GlslPlaces.requireWritable(argument));
                copies |= !same;
            } else {
                bound.add(same ? argument : GlslConversions.convert(argument, parameters.get(i)));
            }
        }
        return copies ? copyingBack(bound, parameters, written, build) : build.apply(bound);
    }

    private Expr copyingBack(
            List<Expr> bound, List<? extends Type> parameters, Set<Integer> written, Function<List<Expr>, Expr> build) {
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> passed = new ArrayList<>();
        List<Stmt> copies = new ArrayList<>();
        for (int i = 0; i < bound.size(); i++) {
            Expr argument =
                    written.contains(i) ? once.place(bound.get(i), true) : once.snapshot(bound.get(i), "argument");
            if (written.contains(i) && !argument.type().equals(parameters.get(i))) {
                Expr temporary = once.declare("unconverted", parameters.get(i), origin);
                copies.add(Exprs.assign(argument, Exprs.convert(temporary, argument.type()), origin));
                argument = temporary;
            }
            passed.add(argument);
        }
        Expr call = Trees.withOrigin(build.apply(passed), origin.derived());
        Expr result = call.type().equals(Type.VOID) ? null : once.hold(call, "result");
        if (result == null) {
            once.add(Exprs.evaluate(call));
        }
        copies.forEach(once::add);
        return once.finish(result, origin);
    }
}
