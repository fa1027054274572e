package dev.atomport.internal.tree;

import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A variable, parameter, constant or resource. Each {@code with} method makes a new symbol. */
public final class Variable implements Symbol {
    private final String name;
    private final Type type;
    private final Storage storage;
    private final Set<Qualifier> qualifiers;
    private final @Nullable StageIo io;
    private final @Nullable Constant constant;
    private final Origin origin;
    private final long forms;
    private final int hash = Symbol.newHash();

    /** Where a variable lives. */
    public enum Storage {
        LOCAL(Form.LOCAL.bits),
        IN_PARAMETER(Form.LOCAL.bits),
        OUT_PARAMETER(Form.LOCAL.bits | Form.WRITTEN_BACK.bits),
        INOUT_PARAMETER(Form.LOCAL.bits | Form.WRITTEN_BACK.bits),
        /** One per invocation: HLSL's {@code static}, and GLSL's plain globals and constants. */
        PRIVATE(Form.PRIVATE.bits),
        SHARED(Form.SHARED.bits),
        SPECIALIZATION(Form.SPECIALIZATION.bits),
        /** A handle, or an array of them, that the host binds. */
        RESOURCE(Form.RESOURCE.bits),
        STAGE_INPUT(Form.STAGE_VARIABLE.bits),
        STAGE_OUTPUT(Form.STAGE_VARIABLE.bits),
        /** What goes with the rays that this shader traces. Like the next three, it has a location. */
        RAY_PAYLOAD(Form.PRIVATE.bits | Form.PIPELINE.bits),
        /** The payload of the ray that this shader runs for. */
        INCOMING_RAY_PAYLOAD(Form.PRIVATE.bits | Form.PIPELINE.bits),
        CALLABLE_DATA(Form.PRIVATE.bits | Form.PIPELINE.bits),
        INCOMING_CALLABLE_DATA(Form.PRIVATE.bits | Form.PIPELINE.bits),
        /** What an intersection shader reports with a hit, and a hit shader reads. */
        HIT_ATTRIBUTE(Form.PRIVATE.bits | Form.PIPELINE.bits);

        private final long forms;

        Storage(long forms) {
            this.forms = forms;
        }

        /** Those of the payloads that a stage is given, in the order of HLSL's parameters. */
        public static List<Storage> incoming(Stage stage) {
            return switch (stage) {
                case ANYHIT, CLOSESTHIT -> List.of(INCOMING_RAY_PAYLOAD, HIT_ATTRIBUTE);
                case MISS -> List.of(INCOMING_RAY_PAYLOAD);
                case CALLABLE -> List.of(INCOMING_CALLABLE_DATA);
                case MESH -> List.of(SHARED);
                default -> List.of();
            };
        }

        public boolean isParameter() {
            return this == IN_PARAMETER || writesBack();
        }

        public boolean writesBack() {
            return this == OUT_PARAMETER || this == INOUT_PARAMETER;
        }

        public boolean isGlobal() {
            return this != LOCAL && !isParameter();
        }
    }

    public Variable(String name, Type type, Storage storage, Origin origin) {
        this(name, type, storage, Set.of(), null, null, origin);
    }

    public Variable(
            String name,
            Type type,
            Storage storage,
            Set<Qualifier> qualifiers,
            @Nullable StageIo io,
            @Nullable Constant constant,
            Origin origin) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.qualifiers = Qualifier.setOf(qualifiers);
        this.io = io;
        this.constant = constant;
        this.origin = origin;
        this.forms = storage.forms
                | Forms.of(qualifiers)
                | (storage == Storage.LOCAL && !origin.exact() ? Form.TEMPORARY.bits : 0)
                | (storage == Storage.RESOURCE ? type.forms() : Forms.holding(type));
    }

    /** A local that the source did not declare. Name it for what it holds. */
    public static Variable temporary(String name, Type type, Origin cause) {
        return new Variable(name, type, Storage.LOCAL, cause.derived());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public long forms() {
        return forms;
    }

    public Type type() {
        return type;
    }

    public Storage storage() {
        return storage;
    }

    /** Whether it passes between the shaders of a ray-tracing pipeline, or from a task shader to its mesh shaders. */
    public boolean isPayload() {
        return (storage.forms & Form.PIPELINE.bits) != 0 || has(Qualifier.TASK_PAYLOAD);
    }

    /** Whether it is a payload that a shader of this stage is given, which HLSL has as a parameter of the entry point. */
    public boolean isIncomingPayload(Stage stage) {
        return isPayload() && Storage.incoming(stage).contains(storage);
    }

    public Set<Qualifier> qualifiers() {
        return qualifiers;
    }

    public boolean has(Qualifier qualifier) {
        return qualifiers.contains(qualifier);
    }

    public @Nullable StageIo io() {
        return io;
    }

    /** A constant's value where {@link Constants} can compute it; a specialization constant's default. */
    public @Nullable Constant constant() {
        return constant;
    }

    public Variable withName(String other) {
        return new Variable(other, type, storage, qualifiers, io, constant, origin);
    }

    public Variable withType(Type other) {
        return new Variable(name, other, storage, qualifiers, io, constant, origin);
    }

    public Variable withStorage(Storage other) {
        return new Variable(name, type, other, qualifiers, io, constant, origin);
    }

    public Variable with(Qualifier qualifier) {
        Set<Qualifier> all = EnumSet.of(qualifier);
        all.addAll(qualifiers);
        return withQualifiers(all);
    }

    public Variable withQualifiers(Set<Qualifier> others) {
        return new Variable(name, type, storage, others, io, constant, origin);
    }

    public Variable withIo(@Nullable StageIo other) {
        return new Variable(name, type, storage, qualifiers, other, constant, origin);
    }

    /** The same variable, free to be assigned. */
    public Variable mutable() {
        Set<Qualifier> others = new HashSet<>(qualifiers);
        others.remove(Qualifier.CONST);
        return new Variable(name, type, storage, others, io, null, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
