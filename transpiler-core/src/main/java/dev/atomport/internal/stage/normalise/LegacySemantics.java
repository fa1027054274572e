package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Direct3D 9's semantics as the system values that replaced them, as {@code dxc -Gec} does. Later shaders may give the
 * same names to ordinary values, so each counts only where nothing suggests that.
 *
 * <p>{@code float4 main(float2 p : VPOS) : COLOR1} is read as {@code float4 main(float2 p : SV_Position) : SV_Target1}.
 */
final class LegacySemantics {
    private static final Set<String> LATER_WORDS =
            Set.of("cbuffer", "vk", "ConstantBuffer", "StructuredBuffer", "Texture2D", "SamplerState");

    private final Shader shader;
    private final StageLinks links;
    private final Diagnostics diagnostics;

    LegacySemantics(Shader shader, StageLinks links, Diagnostics diagnostics) {
        this.shader = shader;
        this.links = links;
        this.diagnostics = diagnostics;
    }

    void apply(List<LeafVarying> inputs, List<LeafVarying> outputs) {
        if (shader.stage() == Stage.FRAGMENT) {
            fragment(inputs, outputs);
        } else if (StageProperty.FEEDS_RASTERIZER.holdsFor(shader.stage())) {
            position(outputs);
        }
    }

    private void fragment(List<LeafVarying> inputs, List<LeafVarying> outputs) {
        boolean legacyOutputs = false;
        for (LeafVarying output : outputs) {
            String name = output.semantic.name();
            if (name.equals("COLOR") || name.equals("DEPTH")) {
                output.semantic =
                        new Semantic(name.equals("COLOR") ? "SV_TARGET" : "SV_DEPTH", output.semantic.index());
                legacyOutputs = true;
            }
        }
        LeafVarying face = find(inputs, "VFACE");
        if (face != null && face.type() instanceof Type.Scalar && !isGivenInFile("VFACE")) {
            face.semantic = Semantic.parse("SV_IsFrontFace");
            face.signed = Types.kind(face.type()).isFloating();
        }
        if (hasPosition(inputs)) {
            return;
        }
        LeafVarying pixel = find(inputs, "VPOS");
        if (pixel != null && pixel.type() instanceof Type.Vector && !isGivenInFile("VPOS")) {
            pixel.semantic = Semantic.parse("SV_Position");
            diagnostics.report(EntryProblem.VPOS_CENTRE, pixel.field.origin());
        }
        // The vertex shader's struct often serves as the input too, with members that only the rasterizer takes.
        if (Objects.requireNonNullElse(links.legacyPosition(), legacyOutputs)) {
            LeafVarying position = findPosition(inputs);
            LeafVarying size = find(inputs, "PSIZE");
            if (position != null) {
                position.semantic = Semantic.parse("SV_Position");
            }
            if (size != null) {
                size.absent = true;
            }
        }
    }

    private void position(List<LeafVarying> outputs) {
        LeafVarying position = hasPosition(outputs) ? null : findPosition(outputs);
        LeafVarying size = find(outputs, "PSIZE");
        Boolean known = links.legacyPosition();
        if (position != null && shader.stage() == Stage.VERTEX && (known != null ? known : !hasLaterWords())) {
            position.semantic = Semantic.parse("SV_Position");
            if (size != null) {
                size.builtin = "PointSize";
            }
            if (known == null) {
                diagnostics.report(EntryProblem.POSITION_ASSUMED, position.field.origin());
            }
        } else if (position != null && known == null) {
            diagnostics.report(EntryProblem.NO_POSITION, position.field.origin());
        } else if (size != null) {
            diagnostics.report(EntryProblem.NO_POINT_SIZE, size.field.origin());
        }
    }

    private static boolean hasPosition(List<LeafVarying> leaves) {
        for (LeafVarying leaf : leaves) {
            if (leaf.semantic.name().equals("SV_POSITION")) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable LeafVarying findPosition(List<LeafVarying> leaves) {
        LeafVarying found = find(leaves, "POSITION");
        return found != null && found.type() instanceof Type.Vector vector && vector.components() == 4 ? found : null;
    }

    /** The leaf with this semantic and no index, unless a Vulkan attribute says what it is. */
    private static @Nullable LeafVarying find(List<LeafVarying> leaves, String name) {
        for (LeafVarying leaf : leaves) {
            StageIo io = leaf.field.io();
            if (leaf.semantic.name().equals(name)
                    && leaf.semantic.index() == 0
                    && leaf.builtin == null
                    && (io == null || io.location() < 0)) {
                return leaf;
            }
        }
        return null;
    }

    private boolean hasLaterWords() {
        for (Token token : shader.text().tokens()) {
            if (LATER_WORDS.contains(token.text()) || token.text().regionMatches(true, 0, "SV_", 0, 3)) {
                return true;
            }
        }
        return false;
    }

    /** Whether some function has an output with this semantic, which only the rasterizer gives in Direct3D 9. */
    private boolean isGivenInFile(String name) {
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            FunctionSymbol symbol = function.symbol();
            boolean gives = has(name, symbol.resultIo(), symbol.result());
            for (Variable parameter : symbol.parameters()) {
                gives |= parameter.storage().writesBack() && has(name, parameter.io(), parameter.type());
            }
            if (gives) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(String name, @Nullable StageIo io, Type type) {
        return isNamed(name, io)
                || Types.contains(
                        type instanceof Type.Stream stream ? stream.element() : type,
                        part -> part instanceof StructType struct
                                && struct.fields().stream().anyMatch(field -> isNamed(name, field.io())));
    }

    private static boolean isNamed(String name, @Nullable StageIo io) {
        return io != null
                && io.semantic() != null
                && Semantic.parse(io.semantic()).name().equals(name);
    }
}
