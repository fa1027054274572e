package dev.atomport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a shader is read and its port written. Immutable; whatever is left unset is inferred or has a default. */
public final class Options {
    private final Builder values;

    private Options(Builder values) {
        this.values = values;
    }

    public static Options defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder(values, false);
    }

    public Optional<Language> language() {
        return Optional.ofNullable(values.language);
    }

    public Optional<Stage> stage() {
        return Optional.ofNullable(values.stage);
    }

    public Optional<String> entry() {
        return Optional.ofNullable(values.entry);
    }

    public Map<String, String> defines() {
        return Collections.unmodifiableMap(values.defines);
    }

    /** The compiler's own macros that have another value, or none. */
    public Map<String, Optional<String>> predefined() {
        return Collections.unmodifiableMap(values.predefined);
    }

    public IncludeResolver includes() {
        return values.includes;
    }

    public int hlslVersion() {
        return values.hlslVersion;
    }

    public boolean enable16BitTypes() {
        return values.enable16BitTypes;
    }

    public boolean rowMajorMatrices() {
        return values.rowMajorMatrices;
    }

    public boolean spirv() {
        return values.spirv;
    }

    public BufferLayout bufferLayout() {
        return Objects.requireNonNullElse(
                values.bufferLayout, values.spirv ? BufferLayout.VULKAN : BufferLayout.DIRECT3D);
    }

    public Map<String, String> specializations() {
        return Collections.unmodifiableMap(values.specializations);
    }

    public GlslTarget target() {
        return values.target;
    }

    public OptionalInt glslVersion() {
        return values.glslVersion == 0 ? OptionalInt.empty() : OptionalInt.of(values.glslVersion);
    }

    public int shaderModel() {
        return values.shaderModel;
    }

    public boolean exact() {
        return values.exact;
    }

    public Set<Convention> conventions() {
        return Collections.unmodifiableSet(values.conventions);
    }

    public List<BindingRule> bindingRules() {
        return Collections.unmodifiableList(values.bindingRules);
    }

    public Map<String, List<String>> keptSwitches() {
        return Collections.unmodifiableMap(values.keptSwitches);
    }

    public boolean keepAllSwitches() {
        return values.keepAllSwitches;
    }

    public List<Map<String, String>> permutations() {
        return values.permutations;
    }

    public boolean keepIncludes() {
        return values.keepIncludes;
    }

    public boolean lineDirectives() {
        return values.lineDirectives;
    }

    public Optional<Lines> lines() {
        return Optional.ofNullable(values.lines);
    }

    /** The lines of a source from the first to the last, counted from 1. */
    public record Lines(int first, int last) {
        public Lines {
            if (first < 1 || last < first) {
                throw new IllegalArgumentException("lines are counted from 1, and the last is not before the first");
            }
        }
    }

    /** Collects options. Not thread-safe. */
    public static final class Builder {
        private @Nullable Language language;
        private @Nullable Stage stage;
        private @Nullable String entry;
        private final Map<String, String> defines;
        private final Map<String, Optional<String>> predefined;
        private IncludeResolver includes = (path, includer) -> Optional.empty();
        private int hlslVersion = 2021;
        private boolean enable16BitTypes;
        private boolean rowMajorMatrices;
        private boolean spirv;
        private @Nullable BufferLayout bufferLayout;
        private final Map<String, String> specializations;
        private GlslTarget target = GlslTarget.VULKAN;
        private int glslVersion;
        private int shaderModel = 66;
        private boolean exact;
        private final Set<Convention> conventions = EnumSet.noneOf(Convention.class);
        private final List<BindingRule> bindingRules = new ArrayList<>();
        private final Map<String, List<String>> keptSwitches;
        private boolean keepAllSwitches;
        private List<Map<String, String>> permutations = List.of();
        private boolean keepIncludes;
        private boolean lineDirectives;
        private @Nullable Lines lines;

        private Builder() {
            defines = new LinkedHashMap<>();
            predefined = new LinkedHashMap<>();
            specializations = new LinkedHashMap<>();
            keptSwitches = new LinkedHashMap<>();
        }

        /** A {@code frozen} copy is never changed. A project holds one for each shader, so it has no empty map of its own. */
        private Builder(Builder other, boolean frozen) {
            language = other.language;
            stage = other.stage;
            entry = other.entry;
            defines = copyOf(other.defines, frozen);
            predefined = copyOf(other.predefined, frozen);
            includes = other.includes;
            hlslVersion = other.hlslVersion;
            enable16BitTypes = other.enable16BitTypes;
            rowMajorMatrices = other.rowMajorMatrices;
            spirv = other.spirv;
            bufferLayout = other.bufferLayout;
            specializations = copyOf(other.specializations, frozen);
            target = other.target;
            glslVersion = other.glslVersion;
            shaderModel = other.shaderModel;
            exact = other.exact;
            conventions.addAll(other.conventions);
            bindingRules.addAll(other.bindingRules);
            keptSwitches = copyOf(other.keptSwitches, frozen);
            keepAllSwitches = other.keepAllSwitches;
            permutations = other.permutations;
            keepIncludes = other.keepIncludes;
            lineDirectives = other.lineDirectives;
            lines = other.lines;
        }

        private static <V> Map<String, V> copyOf(Map<String, V> map, boolean frozen) {
            return frozen && map.isEmpty() ? Collections.emptyMap() : new LinkedHashMap<>(map);
        }

        /** The source's language; by default its content and name decide. */
        public Builder language(Language value) {
            language = value;
            return this;
        }

        public Builder stage(Stage value) {
            stage = value;
            return this;
        }

        /** The HLSL function to port; by default {@code main}, or the only entry point. */
        public Builder entry(String value) {
            entry = value;
            return this;
        }

        public Builder define(String name, String value) {
            defines.put(name, value);
            return this;
        }

        /** Takes back a macro that {@link #define} gave, or that the source's compiler defines. */
        public Builder undefine(String name) {
            defines.keySet().removeIf(defined -> defined.equals(name) || defined.startsWith(name + "("));
            predefined.put(name, Optional.empty());
            return this;
        }

        /** Gives one of the compiler's own macros, such as {@code __SHADER_TARGET_MINOR}, another value. */
        public Builder predefine(String name, String value) {
            predefined.put(name, Optional.of(value));
            return this;
        }

        /** Where headers come from; by default no header is found. */
        public Builder includes(IncludeResolver value) {
            includes = value;
            return this;
        }

        /** The version that HLSL is read as: 2018 or 2021. */
        public Builder hlslVersion(int value) {
            if (value != 2018 && value != 2021) {
                throw new IllegalArgumentException("the HLSL version is 2018 or 2021, not " + value);
            }
            hlslVersion = value;
            return this;
        }

        /** Whether HLSL's {@code half} has 16 bits, as under DXC's flag of that name. */
        public Builder enable16BitTypes(boolean value) {
            enable16BitTypes = value;
            return this;
        }

        /** Whether the matrices of an HLSL source are {@code row_major} unless it says otherwise, as under DXC's -Zpr. */
        public Builder rowMajorMatrices(boolean value) {
            rowMajorMatrices = value;
            return this;
        }

        /** Whether an HLSL source is built with DXC's -spirv, which defines more macros and has another layout. */
        public Builder spirv(boolean value) {
            spirv = value;
            return this;
        }

        /** The layout of an HLSL source's buffers; by default Direct3D's, or Vulkan's with {@link #spirv}. */
        public Builder bufferLayout(BufferLayout value) {
            bufferLayout = value;
            return this;
        }

        /** Gives the specialization constant of this name or id another default: a number, {@code true} or {@code false}. */
        public Builder specialize(String nameOrId, String value) {
            specializations.put(nameOrId, value);
            return this;
        }

        public Builder target(GlslTarget value) {
            target = value;
            return this;
        }

        /** The {@code #version} of a GLSL port, such as 430; by default the lowest that serves. */
        public Builder glslVersion(int value) {
            glslVersion = value;
            return this;
        }

        /** The Shader Model of an HLSL port in tenths: 50 for Direct3D 11, or 60 and up. The default is 66. */
        public Builder shaderModel(int value) {
            if (value != 50 && (value < 60 || value > 69)) {
                throw new IllegalArgumentException("the Shader Model is 5.0, or 6.0 to 6.9");
            }
            shaderModel = value;
            return this;
        }

        /** Whether the port also guards the corners that the source's language defines and the port's does not. */
        public Builder exact(boolean value) {
            exact = value;
            return this;
        }

        public Builder convention(Convention value) {
            conventions.add(value);
            return this;
        }

        public Builder bindingRule(BindingRule value) {
            bindingRules.add(value);
            return this;
        }

        /** Keeps the conditions on a macro in the port, for these values; with none, for those the source tests. */
        public Builder keepSwitch(String name, List<String> values) {
            keptSwitches.put(name, List.copyOf(values));
            return this;
        }

        public Builder keepAllSwitches(boolean value) {
            keepAllSwitches = value;
            return this;
        }

        /**
         * The sets of macros that the shader is built with, each on top of those that are defined for all. The port
         * keeps just these, in place of the combinations of kept switches. What runs a single shader takes the first.
         */
        public Builder permutations(List<Map<String, String>> value) {
            List<Map<String, String>> copies = new ArrayList<>();
            for (Map<String, String> macros : value) {
                copies.add(Collections.unmodifiableMap(new LinkedHashMap<>(macros)));
            }
            permutations = List.copyOf(copies);
            return this;
        }

        /** Whether each header is ported to a file of its own instead of being inlined. */
        public Builder keepIncludes(boolean value) {
            keepIncludes = value;
            return this;
        }

        /** Whether the port has {@code #line} directives that lead back to the source. */
        public Builder lineDirectives(boolean value) {
            lineDirectives = value;
            return this;
        }

        /** Cuts the port down to what these lines of the source become. The rest of the source gives their types. */
        public Builder lines(int first, int last) {
            lines = new Lines(first, last);
            return this;
        }

        public Options build() {
            return new Options(new Builder(this, true));
        }
    }
}
