package dev.atomport.internal.prove;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.trace.PairedResource;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what two shaders declare, apart from their code: stage modes, interpolation, constants and resources. */
final class Declarations {
    private final ShaderPair pair;
    private final IrShader source;
    private final IrShader port;
    private final List<Obstacle> obstacles = new ArrayList<>();

    /** The qualifiers of one scalar of a stage variable. */
    private record Qualified(Set<Qualifier> qualifiers, Origin origin) {}

    Declarations(ShaderPair pair) {
        this.pair = pair;
        source = pair.source().ir();
        port = pair.port().ir();
    }

    /** A difference if there is one; or else whatever forbids a proof. */
    @Nullable
    Obstacle obstacle() {
        if (source.stage() != port.stage()) {
            return Obstacle.difference("the stages are not the same", source.origin(), port.origin());
        }
        obstacles.addAll(StageModes.compare(pair));
        compareVaryings();
        compareConstants();
        compareResources();
        if (!TreeFacts.hasRelaxedPrecision(pair.source().shader())
                && TreeFacts.hasRelaxedPrecision(pair.port().shader())) {
            unmatched("the port alone has variables of lower precision");
        }
        Expr broadcast = TreeFacts.computedBroadcast(pair.port().shader());
        if (broadcast != null
                && !pair.port().isHlsl()
                && (pair.source().isHlsl()
                        || TreeFacts.computedBroadcast(pair.source().shader()) == null)) {
            obstacles.add(Obstacle.unmatched(
                    "only the port needs all invocations to read the same lane", source.origin(), broadcast.origin()));
        }
        return obstacles.stream()
                .filter(Obstacle::differs)
                .findFirst()
                .orElse(obstacles.isEmpty() ? null : obstacles.get(0));
    }

    private void unmatched(String reason) {
        obstacles.add(Obstacle.unmatched(reason, source.origin(), port.origin()));
    }

    private void compareVaryings() {
        Map<String, Qualified> inputs = qualifiers(port.inputs());
        qualifiers(source.stage() == Stage.FRAGMENT ? source.inputs() : List.of())
                .forEach((name, wanted) -> {
                    Qualified given = inputs.get(name);
                    if (given != null && !interpolation(wanted).equals(interpolation(given))) {
                        String reason = name + " is " + interpolation(wanted) + " in the source, and "
                                + interpolation(given) + " in the port";
                        obstacles.add(Obstacle.difference(reason, wanted.origin(), given.origin()));
                    } else if (given != null) {
                        compareRates(name, wanted, given);
                    }
                });
        Map<String, Qualified> outputs = qualifiers(port.outputs());
        qualifiers(source.outputs()).forEach((name, wanted) -> {
            Qualified given = outputs.get(name);
            if (given != null && wanted.qualifiers().contains(Qualifier.INVARIANT) && !isInvariant(given)) {
                obstacles.add(Obstacle.unmatched(
                        name + " is invariant in the source alone", wanted.origin(), given.origin()));
            } else if (given != null) {
                compareRates(name, wanted, given);
            }
        });
        if (runsForEachSample(source) != runsForEachSample(port)) {
            boolean inSource = runsForEachSample(source);
            obstacles.add(new Obstacle(
                    "only the " + (inSource ? "source" : "port") + " runs for each sample",
                    source.origin(),
                    port.origin(),
                    !TreeFacts.mayRunForEachSample((inSource ? pair.port() : pair.source()).shader())));
        }
    }

    private void compareRates(String name, Qualified wanted, Qualified given) {
        for (Qualifier rate : List.of(Qualifier.PATCH, Qualifier.PER_PRIMITIVE)) {
            if (wanted.qualifiers().contains(rate) != given.qualifiers().contains(rate)) {
                String reason = name + " belongs to the " + (rate == Qualifier.PATCH ? "patch" : "primitive")
                        + " in only one shader";
                // HLSL's pixel shaders have no word for it.
                boolean unsaid = source.stage() == Stage.FRAGMENT
                        && (pair.source().isHlsl() || pair.port().isHlsl());
                if (!unsaid) {
                    obstacles.add(Obstacle.difference(reason, wanted.origin(), given.origin()));
                }
            }
        }
    }

    private boolean isInvariant(Qualified output) {
        return output.qualifiers().contains(pair.port().isHlsl() ? Qualifier.PRECISE : Qualifier.INVARIANT)
                || output.qualifiers().contains(Qualifier.INVARIANT);
    }

    private boolean runsForEachSample(IrShader shader) {
        return shader.stage() == Stage.FRAGMENT
                && (shader.inputs().stream()
                                .anyMatch(each -> each.system() == SystemValue.SAMPLE_ID
                                        || each.system() == SystemValue.SAMPLE_POSITION)
                        || qualifiers(shader.inputs()).values().stream()
                                .anyMatch(each -> each.qualifiers().contains(Qualifier.SAMPLE)));
    }

    private static String interpolation(Qualified scalar) {
        Set<Qualifier> has = scalar.qualifiers();
        if (has.contains(Qualifier.FLAT) || has.contains(Qualifier.PER_PRIMITIVE)) {
            return "flat";
        }
        String where = has.contains(Qualifier.SAMPLE) ? " sample" : has.contains(Qualifier.CENTROID) ? " centroid" : "";
        return (has.contains(Qualifier.NO_PERSPECTIVE) ? "noperspective" : "smooth") + where;
    }

    private Map<String, Qualified> qualifiers(List<StageVariable> variables) {
        Map<String, Qualified> all = new LinkedHashMap<>();
        for (StageVariable each : variables) {
            Variable variable = each.variable();
            if (variable != null) {
                qualify(
                        pair.ofOneVertex(each).type(),
                        new Qualified(variable.qualifiers(), variable.origin()),
                        pair.namesOf(each).iterator(),
                        all);
            }
        }
        return all;
    }

    private static void qualify(Type type, Qualified outer, Iterator<String> names, Map<String, Qualified> all) {
        if (type instanceof StructType struct) {
            for (Field field : struct.fields()) {
                Set<Qualifier> both = new HashSet<>(outer.qualifiers());
                both.addAll(field.qualifiers());
                qualify(field.type(), new Qualified(both, field.origin()), names, all);
            }
        } else if (type instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                qualify(array.element(), outer, names, all);
            }
        } else if (type instanceof Type.Numeric numeric) {
            Set<Qualifier> own = new HashSet<>(outer.qualifiers());
            if (numeric.kind() != ScalarKind.FLOAT && numeric.kind() != ScalarKind.HALF) {
                own.add(Qualifier.FLAT);
            }
            for (int i = 0; i < numeric.components(); i++) {
                all.put(names.next(), new Qualified(own, outer.origin()));
            }
        }
    }

    private void compareConstants() {
        for (Value.Specialized wanted : source.specialization()) {
            for (Value.Specialized given : port.specialization()) {
                if (wanted.id() == given.id()
                        && (wanted.bits() != given.bits()
                                || wanted.kind().bits() != given.kind().bits())) {
                    unmatched("specialization constant " + wanted.id() + " has another default in the port");
                }
            }
        }
        // A port may freeze a constant, or add one of its own. Both at once, for the same default, is another id.
        for (Value.Specialized wanted : usedOnlyBy(source, port)) {
            for (Value.Specialized given : usedOnlyBy(port, source)) {
                if (wanted.bits() == given.bits() && wanted.kind() == given.kind()) {
                    String reason =
                            "specialization constant " + wanted.id() + " has the id " + given.id() + " in the port";
                    obstacles.add(Obstacle.difference(reason, firstUse(wanted, source), firstUse(given, port)));
                }
            }
        }
    }

    private static List<Value.Specialized> usedOnlyBy(IrShader shader, IrShader other) {
        return shader.specialization().stream()
                .filter(constant -> other.specialization().stream().noneMatch(each -> each.id() == constant.id()))
                .filter(constant -> uses(constant, shader).findAny().isPresent())
                .toList();
    }

    private static Stream<Instruction> uses(Value.Specialized constant, IrShader shader) {
        return shader.instructions().filter(each -> each.operands().contains(constant));
    }

    private static Origin firstUse(Value.Specialized constant, IrShader shader) {
        return uses(constant, shader).findFirst().orElseThrow().origin();
    }

    private void compareResources() {
        pair.sharedPairs().forEach((wanted, given) -> {
            if (given.layout().size() < wanted.layout().size() || (wanted.zeroed() && !given.zeroed())) {
                String reason =
                        "the shared variable '" + wanted.variable().name() + "' is smaller in the port, or not zeroed";
                obstacles.add(Obstacle.unmatched(
                        reason, wanted.variable().origin(), given.variable().origin()));
            }
        });
        Map<PairedResource, List<ResourceSlot>> slots =
                port.resources().stream().filter(ResourceSlot::used).collect(Collectors.groupingBy(pair::resource));
        for (ResourceSlot wanted : source.resources()) {
            for (ResourceSlot given :
                    wanted.used() ? slots.getOrDefault(pair.resource(wanted), List.of()) : List.<ResourceSlot>of()) {
                compareUse(wanted, given);
                boolean fewer = given.count() > 0 && given.count() < wanted.count();
                if (fewer || !areFormatsAlike(wanted.texture(), given.texture())) {
                    String reason = "'" + wanted.name() + "' has fewer elements or another format in the port";
                    obstacles.add(Obstacle.unmatched(
                            reason, wanted.variable().origin(), given.variable().origin()));
                }
            }
        }
    }

    private void compareUse(ResourceSlot wanted, ResourceSlot given) {
        Variable here = wanted.variable();
        Variable there = given.variable();
        boolean attached = Stream.of(wanted, given)
                .map(ResourceSlot::texture)
                .allMatch(image -> image != null && image.usage() == TextureType.Usage.SUBPASS);
        if (attached
                && TreeFacts.attachmentOf(here, pair.source().shader())
                        != TreeFacts.attachmentOf(there, pair.port().shader())) {
            obstacles.add(Obstacle.difference(
                    "'" + wanted.name() + "' is another input attachment in the port", here.origin(), there.origin()));
        } else if (there.has(Qualifier.RESTRICT) && !here.has(Qualifier.RESTRICT) && !wanted.isPointer()) {
            obstacles.add(Obstacle.unmatched(
                    "'" + wanted.name() + "' is restrict in the port alone", here.origin(), there.origin()));
        }
    }

    /** Where the source leaves the format to the host, that of the port must hold all channels of its texels. */
    private static boolean areFormatsAlike(@Nullable TextureType a, @Nullable TextureType b) {
        if (a == null || b == null || b.format() == null) {
            return true;
        }
        return a.format() == null
                ? ShaderPair.channelsOf(b.format()) >= a.texel().components()
                : a.format().equals(b.format());
    }
}
