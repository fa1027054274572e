package dev.atomport.internal.check.binding;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import org.jspecify.annotations.Nullable;

/** A resource on its way to a binding. */
final class Slot {
    /** OpenGL numbers each of these on its own. */
    enum Namespace {
        UNIFORM_BUFFER,
        STORAGE_BUFFER,
        TEXTURE,
        SAMPLER,
        IMAGE,
        ATOMIC_COUNTER
    }

    final Decl.Resource resource;
    final Namespace namespace;
    final char registerClass;
    /** The set that the source gave it. */
    final int space;

    int set;
    int number;
    int counter;

    /** What a rule has added to its register's number. */
    int shift;
    /** Whether the user chose its Vulkan binding outright, so that it never moves. */
    boolean pinned;
    /** Whether it is an array that stands for a descriptor heap. */
    boolean heap;

    /** Whether it is a kept header's, which keeps its binding before any of the shader's own. */
    boolean shared;
    /** The set and number that it asks for, once the binding rules have been applied. */
    int wantedSet;

    int wantedNumber;

    Slot(Decl.Resource resource) {
        Binding binding = resource.binding();
        Binding.Register register = binding.register();
        Type type = Types.innermost(resource.variable().type());
        this.resource = resource;
        this.namespace = namespaceOf(type);
        this.registerClass = register != null && register.number() != Binding.NONE
                ? Character.toLowerCase(register.registerClass())
                : registerClassOf(type, namespace);
        boolean stated = binding.number() != Binding.NONE || binding.set() != Binding.NONE;
        this.space = Math.max(0, stated || register == null ? binding.set() : register.space());
        this.set = space;
        this.number = binding.number();
        this.counter = binding.counter();
    }

    /** Takes the place that the project's plan gives it, if that gives it one. */
    void follow(Decisions.@Nullable Claim planned) {
        if (planned != null) {
            pinned = true;
            set = planned.set();
            number = planned.number();
            counter = planned.counter() == Binding.NONE ? counter : planned.counter();
        }
    }

    String name() {
        return resource.variable().name();
    }

    Origin origin() {
        return resource.variable().origin();
    }

    /** The elements of a resource array, each of which has a number of its own outside Vulkan. */
    int elements() {
        long count = 1;
        for (Type type = resource.variable().type(); type instanceof Type.Array array; type = array.element()) {
            count = Math.min(Short.MAX_VALUE, count * Math.max(1, array.length()));
        }
        return namespace == Namespace.ATOMIC_COUNTER ? 1 : (int) count;
    }

    boolean isBuffer(BufferType.Kind kind) {
        return Types.innermost(resource.variable().type()) instanceof BufferType buffer && buffer.kind() == kind;
    }

    private static Namespace namespaceOf(Type type) {
        if (type instanceof BufferType buffer) {
            return buffer.kind() == BufferType.Kind.CONSTANT ? Namespace.UNIFORM_BUFFER : Namespace.STORAGE_BUFFER;
        } else if (type instanceof TextureType texture && texture.usage() == TextureType.Usage.STORAGE) {
            return Namespace.IMAGE;
        } else if (type instanceof Type.AtomicCounter) {
            return Namespace.ATOMIC_COUNTER;
        }
        return type instanceof Type.Sampler ? Namespace.SAMPLER : Namespace.TEXTURE;
    }

    private static char registerClassOf(Type type, Namespace namespace) {
        return switch (namespace) {
            case UNIFORM_BUFFER -> 'b';
            case SAMPLER -> 's';
            case TEXTURE -> 't';
            case STORAGE_BUFFER -> ((BufferType) type).access() == Access.READ ? 't' : 'u';
            case IMAGE, ATOMIC_COUNTER -> 'u';
        };
    }
}
