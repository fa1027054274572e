package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Pointers;
import org.jspecify.annotations.Nullable;

/** Which expressions may be written to (5.8). */
public final class GlslPlaces {
    private GlslPlaces() {}

    public static Expr requireWritable(Expr place) {
        String obstacle = obstacle(place);
        if (obstacle != null) {
            throw GlslCheckProblem.NOT_WRITABLE.refuse(place.origin(), obstacle);
        }
        return place;
    }

    /** What an expression is if it cannot be written, or null if it can. */
    public static @Nullable String obstacle(Expr place) {
        if (place instanceof Expr.Member member
                && !Pointers.isPointer(member.base().type())) {
            return member.field().qualifiers().contains(Qualifier.READ_ONLY)
                    ? "a readonly member of a buffer"
                    : obstacle(member.base());
        } else if (place instanceof Expr.Index index) {
            return obstacle(index.base());
        } else if (place instanceof Expr.Swizzle swizzle) {
            return repeatsComponent(swizzle) ? "a swizzle that repeats a component" : obstacle(swizzle.base());
        } else if (place instanceof Expr.SystemRef system) {
            return system.output() ? null : "a built-in input";
        } else if (place instanceof Expr.Contents contents) {
            if (contents.bufferType().kind() != BufferType.Kind.BLOCK) {
                return "in a uniform block";
            }
            return contents.bufferType().access() == Access.READ ? "in a readonly buffer" : null;
        } else if (place instanceof Expr.Ref ref) {
            return obstacle(ref.variable());
        }
        return "a computed value";
    }

    private static @Nullable String obstacle(Variable variable) {
        if (variable.has(Qualifier.CONST)) {
            return "a constant";
        } else if (variable.storage() == Variable.Storage.STAGE_INPUT) {
            return "an input of the stage";
        } else if (variable.isPayload() && variable.has(Qualifier.READ_ONLY)) {
            return "what another stage gave this one";
        } else if (variable.storage() == Variable.Storage.RESOURCE) {
            return "a uniform";
        }
        return Types.isHandle(Types.innermost(variable.type())) ? "a sampler, image or counter" : null;
    }

    private static boolean repeatsComponent(Expr.Swizzle swizzle) {
        String letters = swizzle.letters();
        for (int i = 0; i < letters.length(); i++) {
            if (letters.indexOf(letters.charAt(i)) != i) {
                return true;
            }
        }
        return false;
    }
}
