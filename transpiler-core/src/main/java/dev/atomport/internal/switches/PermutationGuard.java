package dev.atomport.internal.switches;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The lines that refuse a combination of switches which is not listed. A port may rely on what holds in the list, such
 * as that {@code B} is defined whenever {@code A} is, and would be wrong elsewhere.
 */
final class PermutationGuard {
    private PermutationGuard() {}

    /**
     * Nothing if the list is a whole cross product. With {@code strict}, no undefined macro is evaluated; with
     * {@code continues}, each combination has a line.
     */
    static List<Line> of(List<Switch> switches, List<Configuration> configurations, boolean strict, boolean continues) {
        List<Switch> bound = new ArrayList<>(switches);
        for (Switch each : switches) {
            List<Switch> others = new ArrayList<>(bound);
            others.remove(each);
            int product = rows(others, configurations, strict).size()
                    * rows(List.of(each), configurations, strict).size();
            if (product == rows(bound, configurations, strict).size()) {
                bound = others;
            }
        }
        if (bound.isEmpty()) {
            return List.of();
        }
        String listed = String.join(continues ? ") \\\n    && !(" : ") && !(", rows(bound, configurations, strict));
        return List.of(Line.of("#if !(" + listed + ")\n#error this permutation was not ported\n#endif", 1));
    }

    /** A condition for each combination of these switches that is listed. */
    private static Set<String> rows(List<Switch> switches, List<Configuration> configurations, boolean strict) {
        Set<String> rows = new LinkedHashSet<>();
        List<Switch.Kind> kinds = switches.stream().map(Switch::kind).toList();
        for (Configuration configuration : configurations) {
            StringJoiner row = new StringJoiner(" && ");
            for (int i = 0; i < switches.size(); i++) {
                row.add(test(switches.get(i), kinds.get(i), switches.get(i).valueIn(configuration), strict));
            }
            rows.add(row.toString());
        }
        return rows;
    }

    private static String test(Switch each, Switch.Kind kind, SwitchValue value, boolean strict) {
        String defined = "defined(" + each.name + ")";
        if (!value.isDefined()) {
            return "!" + defined;
        }
        return switch (kind) {
            case OPAQUE -> defined;
            case NAMES -> "defined(" + each.flagFor(value) + ")";
            case NUMBERS -> {
                boolean doubtful =
                        each.mayBeUndefined() && (strict || value.number().orElseThrow() == 0);
                yield (doubtful ? defined + " && " : "") + each.name + " == " + value.inCondition();
            }
        };
    }
}
