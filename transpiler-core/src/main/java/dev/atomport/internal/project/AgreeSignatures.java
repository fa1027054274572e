package dev.atomport.internal.project;

import dev.atomport.Stage;
import dev.atomport.internal.lower.hlsl.entry.GlslSignatures;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the HLSL ports of GLSL stages link. Direct3D matches registers, into which the compiler packs a signature in order, by
 * type and interpolation. So the inputs must repeat the outputs exactly, up to the last one that is read.
 *
 * <p>After outputs {@code float2 uv; float4 tint;}, a lone input {@code float4 tint;} becomes {@code float2 unusedUv; float4 tint;}.
 */
final class AgreeSignatures {
    private AgreeSignatures() {}

    /** Why the planned ports of a link do not link, or null if they do. */
    static @Nullable String mismatch(Side.Link link) {
        List<SignatureElement> outputs = link.from().planned;
        List<SignatureElement> inputs = new ArrayList<>(link.to().planned);
        // The pipeline gives a system value that the stage before does not.
        inputs.removeIf(input ->
                input.system() != null && outputs.stream().noneMatch(output -> output.system() == input.system()));
        int length = extent(outputs, inputs.size(), link.to());
        for (int i = 0; i < length; i++) {
            if (i >= outputs.size() || i >= inputs.size() || !packsAlike(outputs.get(i), inputs.get(i))) {
                return "Direct3D matches registers, and no order gives '"
                        + (i < inputs.size() ? inputs : outputs).get(i).name()
                        + "' the same one in all the stages that may go together; declare the same variables in both";
            }
        }
        return null;
    }

    /** How many of the outputs a stage must declare that reads as far as this. */
    private static int extent(List<SignatureElement> outputs, int read, Side inputs) {
        if (inputs.stage() == Stage.DOMAIN) {
            return Math.max(read, outputs.size());
        }
        // How more than four clip distances are declared depends on whether cull distances follow.
        boolean split = read > 0
                && read < outputs.size()
                && outputs.get(read).system() == SystemValue.CULL_DISTANCE
                && outputs.get(read - 1).system() == SystemValue.CLIP_DISTANCE
                && Types.components(outputs.get(read - 1).type()) > 4;
        return split ? read + 1 : read;
    }

    private static boolean packsAlike(SignatureElement output, SignatureElement input) {
        return output.semantics().equals(input.semantics())
                && output.location() == input.location()
                && output.type().equals(input.type())
                && (ignoresInterpolation(output.type()) || output.qualifiers().equals(input.qualifiers()));
    }

    /** Whole registers are shared with nothing, and integers are never interpolated. */
    private static boolean ignoresInterpolation(Type type) {
        return Types.components(type) == 4L * StageIo.locations(type)
                || !Types.kind(Types.innermost(type)).isFloating();
    }

    static void plan(List<Side.Link> links) {
        List<Channel> channels = Channel.of(links, true);
        if (channels == null) {
            return;
        }
        List<Side> sides = Channel.sides(links);
        long writers = sides.stream().filter(side -> side.output).count();
        List<Channel> common = new ArrayList<>();
        List<Channel> last = new ArrayList<>();
        for (Channel channel : channels) {
            long written = channel.members.keySet().stream()
                    .filter(side -> side.output)
                    .count();
            if (channel.first().system() == null) {
                (channel.isRead() || written == writers ? common : last).add(channel);
            } else if (written > 0) {
                common.add(channel);
            }
        }
        common.sort(Comparator.comparing(
                Channel::first,
                Comparator.comparingInt(AgreeSignatures::rank)
                        .thenComparing(SignatureElement::isPerPrimitive)
                        .thenComparingLong(varying -> Integer.toUnsignedLong(varying.location()))
                        .thenComparing(varying -> varying.name() + " " + varying.block())));

        List<SignatureElement> forms =
                common.stream().map(channel -> form(channel, sides)).toList();
        Map<Side, Integer> lengths = new HashMap<>();
        for (Side.Link link : links) {
            int read = common.size();
            while (read > 0 && !common.get(read - 1).members.containsKey(link.to())) {
                read--;
            }
            lengths.put(link.to(), extent(forms, read, link.to()));
            lengths.merge(link.from(), extent(forms, read, link.to()), Math::max);
        }
        Map<Side, List<SignatureElement>> planned = new HashMap<>();
        for (Side side : sides) {
            List<SignatureElement> varyings = new ArrayList<>();
            for (int i = 0; i < common.size(); i++) {
                SignatureElement own = common.get(i).members.get(side);
                if (own != null || i < lengths.getOrDefault(side, 0)) {
                    varyings.add(fitted(own, forms.get(i), side));
                }
            }
            last.stream()
                    .map(channel -> channel.members.get(side))
                    .filter(Objects::nonNull)
                    .forEach(varyings::add);
            Set<String> semantics = new HashSet<>();
            if (!varyings.stream()
                    .flatMap(varying -> varying.semantics().stream())
                    .allMatch(semantics::add)) {
                return;
            }
            planned.put(side, varyings);
        }
        planned.forEach((side, varyings) -> side.planned = varyings);
    }

    private static int rank(SignatureElement varying) {
        return varying.system() == null ? -1 : GlslSignatures.FOLLOWING.indexOf(varying.system());
    }

    /** What all declare a channel as. Where they cannot share an interpolation, it takes a whole register. */
    private static SignatureElement form(Channel channel, List<Side> sides) {
        Type type = channel.first().type();
        for (SignatureElement member : channel.members.values()) {
            type = Types.components(member.type()) > Types.components(type) ? member.type() : type;
        }
        List<SignatureElement> interpolated = channel.interpolated();
        Set<Qualifier> qualifiers =
                new HashSet<>((interpolated.isEmpty() ? channel.first() : interpolated.get(0)).qualifiers());
        if (interpolated.size()
                < sides.stream().filter(side -> side.stage() == Stage.FRAGMENT).count()) {
            // Merely declaring it would make a shader run for each sample.
            qualifiers.remove(Qualifier.SAMPLE);
        }
        boolean agreed =
                interpolated.stream().allMatch(input -> input.qualifiers().equals(qualifiers));
        if (!agreed && !ignoresInterpolation(type) && (type instanceof Type.Vector || type instanceof Type.Scalar)) {
            type = Types.vector(Types.kind(type), 4);
        }
        SignatureElement first = channel.first();
        return first.with(first.location(), type, qualifiers);
    }

    private static SignatureElement fitted(@Nullable SignatureElement own, SignatureElement form, Side side) {
        if (own == null) {
            return form.withId("");
        }
        boolean keeps = side.stage() == Stage.FRAGMENT || ignoresInterpolation(form.type());
        return form.withId(own.id()).with(form.location(), form.type(), keeps ? own.qualifiers() : form.qualifiers());
    }
}
