package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The {@code out} and {@code inout} arguments of one call so far, to tell which must be copied back by a statement. */
final class WrittenPlaces {
    /** The paths of the arguments whose indices are all constant: a variable, then fields, elements and components. */
    private final Set<List<Object>> wholes = new HashSet<>();
    /** Those paths and all their beginnings. */
    private final Set<List<Object>> overlapped = new HashSet<>();
    /** The paths, as far as they are constant, of what is copied back after the call; and their beginnings. */
    private final Set<List<Object>> lateWholes = new HashSet<>();

    private final Set<List<Object>> lateOverlapped = new HashSet<>();

    /**
     * Adds the next argument, and says whether the call itself may write it. It may not if the argument surely overlaps an
     * earlier one, or may overlap one that is copied back afterwards.
     *
     * @param fits whether it is a place of the parameter's own type
     */
    boolean add(Expr place, boolean fits) {
        List<Object> path = new ArrayList<>();
        boolean exact = follow(place, path);
        List<List<Object>> paths = new ArrayList<>();
        if (exact && place instanceof Expr.Swizzle swizzle) {
            for (int i = 0; i < swizzle.letters().length(); i++) {
                List<Object> component = new ArrayList<>(path);
                component.add((long) swizzle.component(i));
                paths.add(component);
            }
        } else {
            paths.add(path);
        }
        boolean direct = fits;
        for (List<Object> each : paths) {
            direct &= !(exact && overlaps(each, wholes, overlapped)) && !overlaps(each, lateWholes, lateOverlapped);
        }
        for (List<Object> each : paths) {
            if (exact) {
                note(each, wholes, overlapped);
            }
            if (!direct) {
                note(each, lateWholes, lateOverlapped);
            }
        }
        return direct;
    }

    /** Adds the steps to a place, less a last swizzle, for as long as they are constant; and says whether all are. */
    private static boolean follow(Expr place, List<Object> path) {
        if (place instanceof Expr.Ref ref) {
            return path.add(ref.variable());
        } else if (place instanceof Expr.Member member) {
            return follow(member.base(), path) && path.add(member.index());
        } else if (place instanceof Expr.Index index) {
            return follow(index.base(), path)
                    && !(index.base() instanceof Expr.Swizzle)
                    && Constants.integer(index.index()).isPresent()
                    && path.add(Constants.integer(index.index()).getAsLong());
        } else if (place instanceof Expr.Swizzle swizzle) {
            return follow(swizzle.base(), path) && !(swizzle.base() instanceof Expr.Swizzle);
        }
        return place instanceof Expr.Contents contents && follow(contents.buffer(), path);
    }

    private static boolean overlaps(List<Object> path, Set<List<Object>> wholes, Set<List<Object>> overlapped) {
        for (int length = 1; length < path.size(); length++) {
            if (wholes.contains(path.subList(0, length))) {
                return true;
            }
        }
        return overlapped.contains(path);
    }

    private static void note(List<Object> path, Set<List<Object>> wholes, Set<List<Object>> overlapped) {
        wholes.add(path);
        for (int length = 1; length <= path.size(); length++) {
            overlapped.add(path.subList(0, length));
        }
    }
}
