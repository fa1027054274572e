package dev.atomport.internal.reflect;

import dev.atomport.Language;
import dev.atomport.Reflection;
import dev.atomport.Stage;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists what the host must bind for a port. Names and layouts are the source's; sets and bindings are the port's. */
public final class Reflector {
    private final Stage stage;
    private final boolean toHlsl;
    private final List<Integer> groupSize;
    private final List<Decl.Resource> sources;
    private final List<Decl.Resource> lowered;
    private final List<Reflection.Rename> renames;
    private final List<Unseen> unseen;
    /** The resources that the port was made without, by their names. */
    private final Map<String, Reflection.Resource> dropped;

    private @Nullable Reflection reflection;

    /** The array of a descriptor heap that header code uses from a place on, whether or not the shader has that code. */
    public record Unseen(Span place, Reflection.Resource array) {}

    /** Keeps only the resources of the two shaders, until someone asks. */
    public Reflector(Shader source, Shader port, List<Reflection.Rename> renames) {
        this.stage = source.stage();
        this.groupSize = source.hasEntry() && StageProperty.WORKGROUP.holdsFor(stage) ? source.groupSize() : List.of();
        this.sources = source.all(Decl.Resource.class);
        this.lowered = port.all(Decl.Resource.class);
        lowered.removeIf(Pointers::isMemory);
        this.renames = renames;
        this.toHlsl = source.language() == Language.GLSL;
        this.unseen = List.of();
        this.dropped = Map.of();
    }

    private Reflector(
            Reflector own,
            List<Unseen> unseen,
            Map<String, Reflection.Resource> dropped,
            List<Reflection.Rename> renames) {
        this.stage = own.stage;
        this.groupSize = own.groupSize;
        this.sources = own.sources;
        this.lowered = own.lowered;
        this.toHlsl = own.toHlsl;
        this.renames = renames;
        this.unseen = unseen;
        this.dropped = dropped;
    }

    /** The same with what header code has that the port was made without. */
    public Reflector with(
            List<Unseen> heaps, Map<String, Reflection.Resource> others, List<Reflection.Rename> otherRenames) {
        Set<Reflection.Rename> all = new LinkedHashSet<>(otherRenames);
        all.addAll(renames);
        List<Unseen> ordered = new ArrayList<>();
        for (Unseen heap : heaps) {
            int at = ordered.size();
            while (at > 0 && heap.place().precedes(ordered.get(at - 1).place())) {
                at--;
            }
            ordered.add(at, heap);
        }
        return new Reflector(this, ordered, others, List.copyOf(all));
    }

    public synchronized Reflection reflect() {
        if (reflection == null) {
            reflection = new Reflection(stage, groupSize, resources(), renames);
        }
        return reflection;
    }

    private List<Reflection.Resource> resources() {
        // A lowering may replace a resource's symbol, but keeps its origin.
        Map<Integer, List<Decl.Resource>> ports = new HashMap<>();
        for (Decl.Resource port : lowered) {
            ports.computeIfAbsent(port.variable().origin().first().index(), unused -> new ArrayList<>())
                    .add(port);
        }
        List<Reflection.Resource> resources = new ArrayList<>();
        Set<List<Object>> listed = new HashSet<>();
        Deque<Unseen> waiting = new ArrayDeque<>(unseen);
        Set<String> heaps = new HashSet<>();
        for (Decl.Resource resource : sources) {
            while (!waiting.isEmpty()
                    && waiting.element()
                            .place()
                            .precedes(resource.origin().first().site())) {
                addOnce(waiting.remove().array(), heaps, resources);
            }
            List<Decl.Resource> own =
                    ports.get(resource.variable().origin().first().index());
            if (resource.binding().isAddressed()) {
                resources.add(pointee(resource));
            } else if (resource.binding().heap()) {
                // One place in a template can give several arrays, and an HLSL port declares none.
                if (toHlsl || own != null) {
                    addOnce(
                            describe(
                                    resource.variable(),
                                    resource,
                                    resource.binding().counter()),
                            heaps,
                            resources);
                    listed.add(key(resource, resource.binding().number()));
                    listed.add(key(resource, resource.binding().counter()));
                }
            } else if (own != null) {
                Decl.Resource port = closest(resource, own);
                int counter = resource.binding().counter();
                resources.add(describe(resource.variable(), port, counter));
                listed.add(key(port, port.binding().number()));
                if (kind(port.variable().type()).equals("combined-sampler")) {
                    // HLSL declares its halves apart, but the host binds one thing.
                    own.forEach(half -> listed.add(key(half, half.binding().number())));
                } else if (counter != Binding.NONE) {
                    listed.add(key(port, counter));
                }
            } else if (dropped.containsKey(resource.variable().name())) {
                resources.add(dropped.get(resource.variable().name()));
            }
        }
        waiting.forEach(heap -> addOnce(heap.array(), heaps, resources));
        // What the port adds, other than counters and further views of a buffer.
        for (Decl.Resource port : lowered) {
            if (listed.add(key(port, port.binding().number()))) {
                resources.add(describe(port.variable(), port, Binding.NONE));
            }
        }
        return resources;
    }

    /** The last description of a heap's array takes the place of the first, since only the shader's own has its counter. */
    private static void addOnce(Reflection.Resource array, Set<String> names, List<Reflection.Resource> into) {
        if (names.add(array.name())) {
            into.add(array);
        } else if (array.counterBinding() != Binding.NONE) {
            into.replaceAll(each -> each.name().equals(array.name()) ? array : each);
        }
    }

    /** The host binds nothing here, but must lay out what it passes the address of. */
    private static Reflection.Resource pointee(Decl.Resource memory) {
        return new Reflection.Resource(
                Objects.requireNonNull(memory.binding().block()),
                "buffer-reference",
                Binding.NONE,
                Binding.NONE,
                0,
                Binding.NONE,
                contents(memory.variable()),
                Optional.empty());
    }

    private static Decl.Resource closest(Decl.Resource resource, List<Decl.Resource> ports) {
        Decl.Resource best = ports.get(0);
        for (Decl.Resource port : ports) {
            best = likeness(resource, port) > likeness(resource, best) ? port : best;
        }
        return best;
    }

    private static int likeness(Decl.Resource resource, Decl.Resource port) {
        boolean sampler = Types.innermost(port.variable().type()) instanceof Type.Sampler;
        return (port.binding().number() == resource.binding().number() ? 2 : 0) + (sampler ? 0 : 1);
    }

    private static List<Object> key(Decl.Resource port, int number) {
        return List.of(port.binding().set(), number, kind(port.variable().type()));
    }

    private Reflection.Resource describe(Variable named, Decl.Resource port, int counter) {
        int count = 1;
        if (!(Types.innermost(named.type()) instanceof Type.AtomicCounter)) {
            for (Type type = named.type(); type instanceof Type.Array array; type = array.element()) {
                count *= Math.max(0, array.length());
            }
        }
        Binding binding = port.binding();
        String kind = kind(port.variable().type());
        return new Reflection.Resource(
                named.name(),
                kind,
                binding.set(),
                binding.number(),
                count,
                counter,
                contents(named),
                register(binding));
    }

    private Optional<Reflection.Register> register(Binding binding) {
        Binding.Register register = toHlsl ? binding.register() : null;
        return register == null || (register.number() == binding.number() && register.space() == binding.set())
                ? Optional.empty()
                : Optional.of(new Reflection.Register(register.registerClass(), register.number(), register.space()));
    }

    /** The name that a job gives a kind of resource. */
    public static String kind(Type resource) {
        Type type = Types.innermost(resource);
        if (type instanceof BufferType buffer) {
            return switch (buffer.kind()) {
                case CONSTANT -> "uniform-buffer";
                case PUSH_CONSTANT -> "push-constants";
                case SHADER_RECORD -> "shader-record";
                default -> "storage-buffer";
            };
        } else if (type instanceof TextureType texture) {
            boolean buffer = texture.dimension() == TextureType.Dimension.BUFFER;
            return switch (texture.usage()) {
                case STORAGE -> buffer ? "storage-texel-buffer" : "storage-image";
                case SAMPLED -> buffer ? "uniform-texel-buffer" : "sampled-image";
                case COMBINED -> buffer ? "uniform-texel-buffer" : "combined-sampler";
                case SUBPASS -> "input-attachment";
            };
        } else if (type instanceof Type.AccelerationStructure) {
            return "acceleration-structure";
        }
        return type instanceof Type.Sampler ? "sampler" : "storage-buffer";
    }

    private static List<Reflection.Member> contents(Variable resource) {
        if (!(Types.innermost(resource.type()) instanceof BufferType buffer)) {
            return List.of();
        }
        Layout layout = Layout.of(buffer);
        return buffer.content() instanceof StructType ? fields(layout) : List.of(member(resource.name(), 0, layout));
    }

    private static List<Reflection.Member> fields(Layout layout) {
        if (layout.type() instanceof Type.Array) {
            return fields(layout.parts().get(0));
        }
        List<Reflection.Member> members = new ArrayList<>();
        if (layout.type() instanceof StructType struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                members.add(member(
                        struct.fields().get(i).name(),
                        layout.offsets().get(i),
                        layout.parts().get(i)));
            }
        }
        return members;
    }

    private static Reflection.Member member(String name, int offset, Layout layout) {
        return new Reflection.Member(
                name, layout.type().toString(), offset, layout.size(), layout.stride(), fields(layout));
    }
}
