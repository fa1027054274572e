package dev.atomport.internal.project;

import dev.atomport.Stage;
import dev.atomport.internal.stage.SignatureElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The varyings of several shaders that carry one value: an output, the inputs that read it, and their other sources. */
final class Channel {
    /** Outputs first. */
    final Map<Side, SignatureElement> members = new LinkedHashMap<>();

    private Channel() {}

    /** The sides of some links, outputs first. */
    static List<Side> sides(List<Side.Link> links) {
        Set<Side> sides = new LinkedHashSet<>();
        links.forEach(link -> sides.add(link.from()));
        links.forEach(link -> sides.add(link.to()));
        return List.copyOf(sides);
    }

    /**
     * Those of all the varyings of some links, or null if two of one side would share one.
     *
     * @param joinsAlike whether outputs with the same semantic and type share one even if nothing reads them
     */
    static @Nullable List<Channel> of(List<Side.Link> links, boolean joinsAlike) {
        // Union-find, in which a varying stands for itself by its identity.
        IdentityHashMap<SignatureElement, SignatureElement> parents = new IdentityHashMap<>();
        for (Side.Link link : links) {
            for (SignatureElement input : link.to().own()) {
                join(parents, input, Objects.requireNonNullElse(link.from().sourceOf(input), input));
            }
        }
        List<Side> sides = sides(links);
        Map<String, SignatureElement> alike = new HashMap<>();
        for (Side side : joinsAlike ? sides : List.<Side>of()) {
            for (SignatureElement varying : side.own()) {
                String key = varying.semantics() + " " + (varying.system() == null ? varying.type() : "");
                if (side.output || !side.needs(varying)) {
                    join(parents, varying, alike.computeIfAbsent(key, unused -> varying));
                }
            }
        }
        IdentityHashMap<SignatureElement, Channel> byRoot = new IdentityHashMap<>();
        List<Channel> channels = new ArrayList<>();
        for (Side side : sides) {
            for (SignatureElement varying : side.own()) {
                Channel channel = byRoot.computeIfAbsent(root(parents, varying), unused -> new Channel());
                if (channel.members.isEmpty()) {
                    channels.add(channel);
                }
                if (channel.members.put(side, varying) != null) {
                    return null;
                }
            }
        }
        return channels;
    }

    private static void join(
            IdentityHashMap<SignatureElement, SignatureElement> parents, SignatureElement one, SignatureElement other) {
        parents.put(root(parents, one), root(parents, other));
    }

    @SuppressWarnings("ReferenceEquality") // equal varyings of different shaders are different nodes
    private static SignatureElement root(
            IdentityHashMap<SignatureElement, SignatureElement> parents, SignatureElement start) {
        SignatureElement root = start;
        while (parents.getOrDefault(root, root) != root) {
            root = parents.getOrDefault(root, root);
        }
        parents.put(start, root);
        return root;
    }

    SignatureElement first() {
        return members.values().iterator().next();
    }

    boolean isRead() {
        return members.keySet().stream().anyMatch(side -> !side.output);
    }

    /** Its inputs of fragment shaders, whose interpolation is the one that counts. */
    List<SignatureElement> interpolated() {
        List<SignatureElement> inputs = new ArrayList<>();
        members.forEach((side, varying) -> {
            if (side.stage() == Stage.FRAGMENT) {
                inputs.add(varying);
            }
        });
        return inputs;
    }
}
