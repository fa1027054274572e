package dev.atomport.internal.project;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.StageSignature;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the stages of one run link with each other, decided once for all their ports. Stages whose ports link as they are stay
 * as they are. Immutable.
 */
public final class StagePlan {
    /** For a file that is ported alone, whose entry points link only with each other. */
    public static final StagePlan NONE = new StagePlan();

    /** By file and entry point. */
    private final Map<String, Map<String, StageLinks>> files = new HashMap<>();

    private final Set<String> linkedToOthers = new HashSet<>();

    private StagePlan() {}

    public static StagePlan of(List<StageShader> shaders) {

        List<Side> sides = new ArrayList<>();
        for (StageShader shader : shaders) {
            if (!StageTable.facesHost(shader.signature().stage(), false)) {
                sides.add(new Side(shader, false));
            }
            if (!StageTable.facesHost(shader.signature().stage(), true)) {
                sides.add(new Side(shader, true));
            }
        }
        // The order of a command line decides nothing.
        sides.sort(Comparator.comparing(side -> side.shader.file()));
        FindLinks.run(sides);
        List<Side.Link> links = new ArrayList<>();
        for (Side side : sides) {
            StageSignature legacy = side.shader.signature().legacy();
            if (legacy != null && Boolean.TRUE.equals(hasLegacyPosition(side))) {
                side.read(legacy);
            }
            links.addAll(side.output ? side.links : List.of());
        }
        agree(links);
        StagePlan plan = new StagePlan();
        sides.forEach(plan::add);
        return plan;
    }

    /** {@code POSITION} is the position if it goes from a vertex shader straight to the rasterizer. Null if nothing tells. */
    private static @Nullable Boolean hasLegacyPosition(Side side) {
        if (side.links.isEmpty() || (!side.output && side.stage() != Stage.FRAGMENT)) {
            return null;
        } else if (!side.output) {
            return side.links.stream()
                    .map(Side.Link::from)
                    .anyMatch(from ->
                            from.shader.signature().legacy() != null && Boolean.TRUE.equals(hasLegacyPosition(from)));
        } else if (side.links.stream().anyMatch(link -> link.to().stage() != Stage.FRAGMENT)) {
            return false;
        }
        return side.shader.signature().legacy() != null ? Boolean.TRUE : null;
    }

    /** The settings of a hull shader's outputs or a domain shader's inputs, if they are the same with all its partners. */
    private static @Nullable Tessellation tessellation(Side side) {
        Set<Tessellation> found = new HashSet<>();
        for (Side.Link link : side.links) {
            Tessellation hull = link.from().shader.signature().tessellation();
            Tessellation domain = link.to().shader.signature().tessellation();
            Tessellation both = hull == null || domain == null ? null : hull.before(domain, side.shader.language());
            if (both == null) {
                return null;
            }
            found.add(both);
        }
        return found.size() == 1 ? found.iterator().next() : null;
    }

    private static void agree(List<Side.Link> links) {
        for (List<Side.Link> group : groups(links)) {
            if (!mend(group) && !group.stream().allMatch(Side.Link::named)) {
                // Those that surely belong together come first.
                Channel.sides(group).forEach(side -> side.planned = side.own());
                groups(group.stream().filter(Side.Link::named).toList()).forEach(StagePlan::mend);
            }
        }
        for (Side.Link link : links) {
            String mismatch = mismatch(link);
            if (mismatch != null && link.to().failures.isEmpty()) {
                link.to().failures.add("after " + link.from().shader.label() + ", " + mismatch);
            }
        }
    }

    /** Returns whether all of them link now. */
    private static boolean mend(List<Side.Link> group) {
        if (group.stream().allMatch(link -> mismatch(link) == null)) {
            return true;
        } else if (group.get(0).from().shader.language() == Language.HLSL) {
            AgreeLocations.plan(group);
        } else {
            AgreeSignatures.plan(group);
        }
        return group.stream().allMatch(link -> mismatch(link) == null);
    }

    private static @Nullable String mismatch(Side.Link link) {
        return link.from().shader.language() == Language.HLSL
                ? AgreeLocations.mismatch(link)
                : AgreeSignatures.mismatch(link);
    }

    /** The links in sets that share no side. */
    private static List<List<Side.Link>> groups(List<Side.Link> links) {
        Set<Side.Link> open = new HashSet<>(links);
        Set<Side> seen = new HashSet<>();
        List<List<Side.Link>> groups = new ArrayList<>();
        for (Side.Link first : links) {
            List<Side.Link> group = new ArrayList<>();
            if (open.remove(first)) {
                group.add(first);
                groups.add(group);
            }
            for (int i = 0; i < group.size(); i++) {
                for (Side side : List.of(group.get(i).from(), group.get(i).to())) {
                    if (seen.add(side)) {
                        side.links.stream().filter(open::remove).forEach(group::add);
                    }
                }
            }
        }
        return groups;
    }

    private void add(Side side) {
        Map<String, StageLinks> entries = files.computeIfAbsent(side.shader.file(), file -> new TreeMap<>());
        StageLinks other = entries.getOrDefault(side.shader.entry(), StageLinks.NONE);
        List<SignatureElement> changed = side.planned.equals(side.own()) ? List.of() : List.copyOf(side.planned);
        entries.put(
                side.shader.entry(),
                side.output
                        ? new StageLinks(
                                other.inputs(),
                                changed,
                                other.fed(),
                                hasLegacyPosition(side),
                                side.stage() == Stage.HULL ? tessellation(side) : other.tessellation(),
                                side.stage() == Stage.MESH ? unmatchedPrimitives(side) : other.failures())
                        : new StageLinks(
                                changed,
                                List.of(),
                                !side.links.isEmpty(),
                                hasLegacyPosition(side),
                                side.stage() == Stage.DOMAIN ? tessellation(side) : null,
                                List.copyOf(side.failures)));
        if (side.links.stream()
                .anyMatch(link ->
                        !link.from().shader.file().equals(link.to().shader.file()))) {
            linkedToOthers.add(side.shader.file());
        }
    }

    /** GLSL's fragment shader must say which inputs belong to the primitive, and HLSL's does not. */
    private static List<String> unmatchedPrimitives(Side outputs) {
        return outputs.own().stream()
                .filter(output -> output.isPerPrimitive()
                        && outputs.links.isEmpty()
                        && outputs.shader.language() == Language.HLSL)
                .limit(1)
                .map(output -> "the fragment shader must declare '" + output.name()
                        + "' perprimitiveEXT too; port both in one run")
                .toList();
    }

    /** What the port of a GLSL shader must do. */
    public StageLinks linksOf(Shader shader) {
        return files.getOrDefault(shader.text().file().source().name(), Map.of())
                .getOrDefault("main", StageLinks.NONE);
    }

    /** What the port of an HLSL entry point must do. The plan for a file that this one does not know is made on the spot. */
    public StageLinks linksOf(UnitSyntax unit, Shader checked, Options options) {
        EntryPoint entry = new EntryPoint(checked.entry().name(), checked.stage());
        String file = unit.text().file().source().name();
        Map<String, StageLinks> entries = files.get(file);
        // Each setting of a kept switch has varyings of its own, so what involves no other file is planned for each.
        boolean varies =
                (options.keepAllSwitches() || !options.keptSwitches().isEmpty()) && !linkedToOthers.contains(file);
        if ((entries == null || varies)
                && StageProperty.VARYINGS.holdsFor(entry.stage())
                && (checked.all(Decl.Function.class).size() > 1 || entry.stage() == Stage.MESH)) {
            entries = of(StageShader.in(unit, checked, List.of(entry), options.target()))
                    .files
                    .get(file);
        }
        return entries == null ? StageLinks.NONE : entries.getOrDefault(entry.name(), StageLinks.NONE);
    }

    /** A text that changes whenever the plan for a file does. */
    public String fingerprint(String file) {
        return files.getOrDefault(file, Map.of()).toString();
    }
}
