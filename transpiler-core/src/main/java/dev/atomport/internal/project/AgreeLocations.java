package dev.atomport.internal.project;

import dev.atomport.GlslTarget;
import dev.atomport.Stage;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the GLSL ports of HLSL stages link. HLSL matches semantics, and GLSL locations; OpenGL also wants the same type and
 * interpolation on both sides. A stated location stays, and so does the earlier stage's wherever it can.
 *
 * <p>After outputs {@code uv : TEXCOORD, tint : COLOR}, a lone input {@code tint : COLOR} takes location 1 instead of 0.
 */
final class AgreeLocations {
    private static final Set<Qualifier> MATCHED = Set.of(Qualifier.FLAT, Qualifier.NO_PERSPECTIVE);

    private final Map<Side, BitSet> taken = new HashMap<>();

    private AgreeLocations() {}

    /** Why the planned ports of a link do not link, or null if they do. */
    static @Nullable String mismatch(Side.Link link) {
        Map<String, SignatureElement> outputs = new HashMap<>();
        link.from().planned.forEach(output -> outputs.put(output.id(), output));
        boolean vulkan = link.to().shader.target() == GlslTarget.VULKAN;
        for (SignatureElement input : link.to().planned) {
            SignatureElement output = outputs.get(input.id());
            if (input.system() != null) {
                if (output != null && output.location() != input.location()) {
                    return "'" + input.name()
                            + "' has no common place among the distances; declare the same ones in all stages";
                }
            } else if (output == null || output.location() != input.location()) {
                return "'" + input.name() + "' has no common location; give it the same [[vk::location]] in both";
            } else if (!output.type().equals(input.type()) && !(vulkan && isNarrowest(input, link.to()))) {
                return "'" + input.name() + "' has no common type; declare it alike in all stages";
            } else if (output.isPerPrimitive() != input.isPerPrimitive()) {
                return "'" + input.name()
                        + "' has a value for each primitive in one stage before it and not in another; give"
                        + " each its own pixel shader";
            } else if (!vulkan && !matched(output).equals(matched(input))) {
                return "'" + input.name()
                        + "' has no common interpolation, which OpenGL needs; declare it alike in all stages";
            }
        }
        return null;
    }

    /** Vulkan 1.3 lets an input be narrower than its output, which it must be where several outputs differ. */
    private static boolean isNarrowest(SignatureElement input, Side inputs) {
        return inputs.links.stream()
                .map(link -> link.from().sourceOf(input))
                .anyMatch(source -> source != null && source.type().equals(input.type()));
    }

    static void plan(List<Side.Link> links) {
        List<Channel> channels = Channel.of(links, false);
        if (channels != null) {
            Channel.sides(links).forEach(side -> side.planned = new ArrayList<>());
            for (Channel channel : channels) {
                if (channel.first().system() != null) {
                    // A distance is read where the stage before has it in GLSL's array.
                    channel.members.forEach((side, own) -> side.planned.add(
                            side.output ? own : own.with(channel.first().location(), own.type(), own.qualifiers())));
                }
            }
            new AgreeLocations()
                    .place(channels.stream()
                            .filter(channel -> channel.first().system() == null)
                            .toList());
        }
    }

    private void place(List<Channel> channels) {
        for (Channel channel : channels) {
            channel.members.forEach((side, varying) -> {
                if (varying.stated()) {
                    put(channel, side, varying, varying.location());
                }
            });
        }
        List<Channel> open = new ArrayList<>(channels);
        open.removeIf(channel -> channel.members.values().stream()
                .anyMatch(varying -> varying.stated() && tryAt(channel, varying.location())));
        open.removeIf(channel -> tryAt(channel, channel.first().location()));
        for (Channel channel : open) {
            int location = 0;
            while (!tryAt(channel, location)) {
                location++;
            }
        }
    }

    /** Puts the members that state no location there, if all their shaders have room. */
    private boolean tryAt(Channel channel, int location) {
        Map<Side, SignatureElement> free = new LinkedHashMap<>(channel.members);
        free.values().removeIf(SignatureElement::stated);
        for (Map.Entry<Side, SignatureElement> member : free.entrySet()) {
            if (!taken(member.getKey())
                    .get(location, location + member.getValue().rows())
                    .isEmpty()) {
                return false;
            }
        }
        free.forEach((side, varying) -> put(channel, side, varying, location));
        return true;
    }

    private void put(Channel channel, Side side, SignatureElement varying, int location) {
        taken(side).set(location, location + varying.rows());
        Set<Qualifier> qualifiers = new HashSet<>(varying.qualifiers());
        if (side.shader.target() != GlslTarget.VULKAN && side.stage() != Stage.FRAGMENT) {
            List<SignatureElement> interpolated = channel.interpolated();
            qualifiers.removeAll(MATCHED);
            qualifiers.addAll(matched(interpolated.isEmpty() ? channel.first() : interpolated.get(0)));
        }
        Type type = null;
        for (Side.Link link : side.output ? List.<Side.Link>of() : side.links) {
            SignatureElement source = link.from().sourceOf(varying);
            if (source != null && source.isPerPrimitive()) {
                qualifiers.add(Qualifier.PER_PRIMITIVE);
            }
            type = source != null && (type == null || Side.covers(type, source.type())) ? source.type() : type;
        }
        side.planned.add(varying.with(location, type == null ? varying.type() : type, qualifiers));
    }

    private BitSet taken(Side side) {
        return taken.computeIfAbsent(side, unused -> new BitSet());
    }

    private static Set<Qualifier> matched(SignatureElement varying) {
        Set<Qualifier> qualifiers = new HashSet<>(varying.qualifiers());
        qualifiers.retainAll(MATCHED);
        return qualifiers;
    }
}
