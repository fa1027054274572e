package dev.atomport.internal.project;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the stages of a run that belong together, which only the host knows for sure. Two do if the later one's inputs are
 * among the earlier one's outputs, and they are in one file or in files that are named alike. A stage that has no such partner
 * gets every one that fits from the nearest directory.
 */
final class FindLinks {
    /** How many stages are tried as the partner of one, which keeps the work linear. */
    private static final int MOST_CANDIDATES = 256;

    private final Map<String, List<Side>> programs = new HashMap<>();

    /** By direction, directory and key. */
    private final Map<String, List<Side>> interfaceVariables = new HashMap<>();

    private FindLinks() {}

    static void run(List<Side> sides) {
        FindLinks finder = new FindLinks();
        sides.forEach(finder::index);
        for (Side side : sides) {
            if (!side.output) {
                finder.linkByName(side);
            }
        }
        List<Side> single = new ArrayList<>(sides);
        single.removeIf(side -> !side.links.isEmpty());
        single.forEach(finder::linkNearest);
        for (Side side : single) {
            if (!side.output && side.links.isEmpty()) {
                finder.explain(side);
            }
        }
    }

    private void index(Side side) {
        programs.computeIfAbsent(FileNames.program(side.shader.file()), key -> new ArrayList<>())
                .add(side);
        for (String directory : directories(side, side.output)) {
            for (String key : keys(side)) {
                interfaceVariables
                        .computeIfAbsent(side.output + directory + "\n" + key, unused -> new ArrayList<>())
                        .add(side);
            }
        }
    }

    /** Those of all outputs, or of the first input that is needed. Stages that link have one of them in common. */
    private static Set<String> keys(Side side) {
        Set<String> keys = new LinkedHashSet<>();
        for (SignatureElement varying : side.own()) {
            if (side.output || (keys.isEmpty() && side.needs(varying))) {
                keys.addAll(side.keys(varying));
            }
        }
        return keys;
    }

    /** The directory of its file, and if asked those above it. */
    private static List<String> directories(Side side, boolean above) {
        String path = side.shader.file().replace('\\', '/');
        List<String> directories = new ArrayList<>();
        for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            directories.add(path.substring(0, end));
        }
        directories.add("");
        return above ? directories : directories.subList(0, 1);
    }

    private List<Side> program(Side side) {
        List<Side> all = programs.getOrDefault(FileNames.program(side.shader.file()), List.of());
        return all.subList(0, Math.min(all.size(), 4 * MOST_CANDIDATES));
    }

    private void linkByName(Side inputs) {
        List<Side> program = program(inputs);
        Map<Stage, Integer> counts = new EnumMap<>(Stage.class);
        List<Side> fitting = new ArrayList<>();
        Stage latest = Stage.VERTEX;
        for (Side side : program) {
            if (side.output || side.stage() == Stage.FRAGMENT) {
                counts.merge(side.stage(), 1, Integer::sum);
            }
            if (fits(side, inputs)) {
                fitting.add(side);
                latest = side.stage() != Stage.MESH && side.stage().compareTo(latest) > 0 ? side.stage() : latest;
            }
        }
        // One shader of each stage is one pipeline, in which none is bypassed; a mesh shader is another.
        boolean onePipeline = counts.values().stream().allMatch(count -> count == 1);
        for (Side outputs : fitting) {
            if (!onePipeline || outputs.stage() == latest || outputs.stage() == Stage.MESH) {
                link(outputs, inputs, true);
            }
        }
    }

    private void linkNearest(Side side) {
        // Stages further off that lack a partner find these outputs by themselves.
        for (String directory : directories(side, !side.output)) {
            Set<Side> candidates = new LinkedHashSet<>();
            boolean tooMany = false;
            for (String key : keys(side)) {
                List<Side> found = interfaceVariables.getOrDefault(!side.output + directory + "\n" + key, List.of());
                tooMany |= found.size() > MOST_CANDIDATES;
                candidates.addAll(found.subList(0, Math.min(found.size(), MOST_CANDIDATES)));
            }
            candidates.removeIf(other -> !(side.output ? mayPair(side, other) : mayPair(other, side)));
            if (side.output || candidates.stream().anyMatch(other -> hasSameTypes(other, side))) {
                candidates.removeIf(other -> !(side.output ? hasSameTypes(side, other) : hasSameTypes(other, side)));
            }
            if (tooMany && !side.output) {
                side.failures.add("too many shaders could come before this one to tell which does; name the two files"
                        + " alike, or port them in a run of their own");
                return;
            }
            for (Side other : candidates) {
                link(side.output ? side : other, side.output ? other : side, false);
            }
            if (!candidates.isEmpty()) {
                return;
            }
        }
    }

    private static boolean fits(Side outputs, Side inputs) {
        return outputs.output && outputs.precedes(inputs) && outputs.firstLacking(inputs) == null;
    }

    /** For stages that nothing says belong together. Two that state different locations for a value were not meant to. */
    private static boolean mayPair(Side outputs, Side inputs) {
        return fits(outputs, inputs)
                && inputs.own().stream().allMatch(input -> {
                    SignatureElement source = outputs.sourceOf(input);
                    return source == null
                            || !source.stated()
                            || !input.stated()
                            || source.location() == input.location();
                });
    }

    private static boolean hasSameTypes(Side outputs, Side inputs) {
        return inputs.own().stream().allMatch(input -> {
            SignatureElement source = outputs.sourceOf(input);
            return source == null || input.system() != null || source.type().equals(input.type());
        });
    }

    private static void link(Side from, Side to, boolean named) {
        Side.Link link = new Side.Link(from, to, named);
        if (named || !(from.links.size() < to.links.size() ? from : to).links.contains(link)) {
            from.links.add(link);
            to.links.add(link);
        }
    }

    /** Says what is lacking, if a stage that seems made for these inputs does not give them. */
    private void explain(Side inputs) {
        Side nearest = null;
        for (Side side : program(inputs)) {
            if (side.output && side.precedes(inputs) && !side.shader.doubtful()) {
                if (inputs.shader.language() == Language.HLSL && linksByLocation(side, inputs)) {
                    return;
                }
                nearest = nearest == null || side.stage().compareTo(nearest.stage()) > 0 ? side : nearest;
            }
        }
        SignatureElement lacking = nearest == null ? null : nearest.firstLacking(inputs);
        if (nearest != null && lacking != null) {
            inputs.failures.add(nearest.shader.label() + " has no output that matches '" + lacking.name() + "' in "
                    + (inputs.shader.language() == Language.HLSL ? "semantic" : lacking.stated() ? "location" : "name")
                    + " and type; declare it alike in both, or port this shader in one run with the stage before it");
        }
    }

    /** HLSL that is only ever compiled to SPIR-V may rely on that, and disagree in its semantics. */
    private static boolean linksByLocation(Side outputs, Side inputs) {
        Map<Integer, Type> types = new HashMap<>();
        outputs.own().stream()
                .filter(output -> output.system() == null)
                .forEach(output -> types.put(output.location(), output.type()));
        for (SignatureElement input :
                inputs.own().stream().filter(inputs::needs).toList()) {
            Type type = types.get(input.location());
            SignatureElement source = outputs.sourceOf(input);
            if (type == null
                    || !Side.covers(type, input.type())
                    || (source != null && source.location() != input.location())) {
                return false;
            }
        }
        return true;
    }
}
