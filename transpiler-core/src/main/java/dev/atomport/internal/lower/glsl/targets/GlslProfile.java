package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Holds a port against its target: refuses what the target lacks, and finds the version and extensions for the rest. */
public final class GlslProfile {
    private final GlslTarget target;
    private final OptionalInt asked;
    private final IdentityHashMap<Decl, Map<GlslCapability, Origin>> needs = new IdentityHashMap<>();

    public GlslProfile(Options options) {
        this.target = options.target();
        this.asked = options.glslVersion();
    }

    private List<Integer> versions() {
        return switch (target) {
            case VULKAN -> List.of(450, 460);
            case OPENGL -> List.of(430, 440, 450, 460);
            case ES -> List.of(310, 320);
        };
    }

    /** Refuses a version that the target does not have. */
    public void checkVersion(Origin origin) {
        if (asked.isPresent() && !versions().contains(asked.getAsInt())) {
            String known = versions().toString();
            throw GlslPortProblem.GLSL_VERSION_UNKNOWN.refuse(
                    origin, asked.getAsInt(), GlslPortProblem.nameOf(target), known.substring(1, known.length() - 1));
        }
    }

    public Shader refuseMissing(Shader shader) {
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            try {
                for (Map.Entry<GlslCapability, Origin> need :
                        needsOf(declaration, shader.stage()).entrySet()) {
                    check(need.getKey(), need.getValue());
                }
                declarations.add(declaration);
            } catch (Refusal refusal) {

                declarations.add(new Decl.Refused(
                        shader.ownerOf(declaration), List.of(refusal.diagnostic()), declaration.origin()));
            }
        }
        return shader.withDeclarations(declarations);
    }

    private Map<GlslCapability, Origin> needsOf(Decl declaration, Stage stage) {
        Map<GlslCapability, Origin> found = needs.get(declaration);
        if (found == null) {
            found = CapabilityFinder.of(declaration, stage);
            needs.put(declaration, found);
        }
        return found;
    }

    private void check(GlslCapability capability, Origin origin) {
        if (!capability.existsIn(target)) {
            String others = capability.existsIn(GlslTarget.OPENGL) ? "OpenGL or Vulkan" : "Vulkan";
            String extension = capability.extension(GlslTarget.VULKAN, 0);
            throw GlslPortProblem.GLSL_TARGET_LACKS.refuse(
                    origin,
                    GlslPortProblem.nameOf(target),
                    capability.what(),
                    extension.isEmpty() ? others : others + " (" + extension + ")");
        } else if (asked.isPresent()
                && asked.getAsInt() < capability.version(target)
                && !capability.extendsEarlierVersions(target)) {
            throw GlslPortProblem.GLSL_VERSION_TOO_LOW.refuse(
                    origin, capability.what(), capability.version(target), asked.getAsInt());
        }
    }

    /** The lines that the port of a shader with nothing refused in it begins with. */
    public List<String> preamble(Shader shader, Decisions decisions) {
        Set<GlslCapability> needed = EnumSet.noneOf(GlslCapability.class);
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            for (GlslCapability capability :
                    needsOf(declaration, shader.stage()).keySet()) {
                needed.add(capability);
                if (symbol != null
                        && decisions.sharesHeaders()
                        && capability != CapabilityFinder.ofStage(shader.stage())) {
                    decisions.need(symbol, capability.name());
                }
            }
        }
        for (String name : decisions.assumedNeeds()) {
            needed.add(GlslCapability.valueOf(name));
        }
        int version = versions().get(0);
        for (GlslCapability capability : needed) {
            version = Math.max(version, capability.version(target));
        }
        version = asked.orElse(version);
        Set<String> lines =
                new LinkedHashSet<>(List.of("#version " + version + (target == GlslTarget.ES ? " es" : "")));
        for (GlslCapability capability : needed) {
            String extension = capability.extension(target, version);
            if (!extension.isEmpty()) {
                lines.add("#extension " + extension + " : require");
            }
        }
        if (target == GlslTarget.ES) {
            lines.addAll(List.of("precision highp float;", "precision highp int;"));
        }
        if (needed.contains(GlslCapability.PRIMITIVE_CULLING)) {
            lines.add("layout(primitive_culling);");
        }
        if (!shader.hasEntry()
                && FileNames.isHeader(shader.text().file().source().name())) {
            lines.removeIf(line -> line.startsWith("#version")); // its includer has one
        }
        return List.copyOf(lines);
    }
}
