package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.SourceNames;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What HLSL's struct for a stage's inputs or outputs, and its variable, are called. Where the source has one block or struct
 * there, they take its names.
 *
 * <pre>{@code
 * in Surface { vec2 uv; } surface;  surface.uv  =>  struct Surface { ... float2 uv; }; main(Surface surface)  surface.uv
 * }</pre>
 *
 * @param block the name of the source's block, if the struct can take it
 * @param instance the source's variable, if HLSL's can take its name
 * @param declaration the text whose comments go with the struct
 * @param perPrimitive whether they are those of a mesh shader's values for each primitive
 */
record InterfaceNames(
        @Nullable Token block,
        @Nullable Variable instance,
        @Nullable Origin declaration,
        boolean perPrimitive) {
    static final InterfaceNames NONE = new InterfaceNames(null, null, null, false);

    /** One block or struct of the source. */
    private record Holder(Decl.Global first, InterfaceNames names) {}

    /** HLSL's struct, under the block's name or else the given one. */
    StructType struct(String otherwise, List<Field> fields, Origin cause) {
        return block == null
                ? new StructType(otherwise, fields, cause, cause)
                : new StructType(block.text(), fields, Origin.of(block), cause);
    }

    /** HLSL's variable, under the instance's name or else the given one. */
    Variable variable(String otherwise, Type type, Variable.Storage storage, Origin cause) {
        return instance == null
                ? new Variable(otherwise, type, storage, cause)
                : new Variable(instance.name(), type, storage, instance.origin());
    }

    /** Chooses the names for one direction, and reports those that are left over. */
    static InterfaceNames of(Shader shader, boolean output, Diagnostics diagnostics) {
        List<Holder> containers = new ArrayList<>();
        int varyings = 0;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (Varyings.isVarying(variable) && Varyings.isOutput(variable) == output) {
                varyings++;
                InterfaceNames own = namesOf(global, shader);
                if (own.declaration != null) {
                    containers.add(new Holder(global, own));
                }
            }
        }
        InterfaceNames chosen = containers.size() == 1 ? choose(containers.get(0), varyings == 1, shader) : NONE;
        for (Holder container : containers) {
            Token block = container.names.block;
            Variable instance = container.names.instance;
            if (block != null && chosen.block == null) {
                diagnostics.report(StageProblem.INTERFACE_NAME_DROPPED, Origin.of(block), block.text());
            }
            if (instance != null && chosen.instance == null) {
                diagnostics.report(StageProblem.INTERFACE_NAME_DROPPED, instance.origin(), instance.name());
            }
        }
        return chosen;
    }

    private static InterfaceNames choose(Holder container, boolean alone, Shader shader) {
        Variable variable = container.first.variable();
        StageIo io = Varyings.io(variable);
        Token block = container.names.block;
        // A struct's members drop its name from theirs only where none can clash, and no stage matches them by name.
        boolean fits = !variable.has(Qualifier.PATCH)
                && io.stream() <= 0
                && (container.names.instance == null
                        || Varyings.valueType(variable, shader.stage()) instanceof StructType)
                && (block != null || (alone && io.location() >= 0));
        if (!fits) {
            return NONE;
        }
        // Blocks of different storage may share a name, which structs may not.
        boolean unique = block != null && new SourceNames(shader).count(block.text()) == 1;
        return new InterfaceNames(
                unique ? block : null,
                container.names.instance,
                container.names.declaration,
                variable.has(Qualifier.PER_PRIMITIVE));
    }

    private static InterfaceNames namesOf(Decl.Global global, Shader shader) {
        // A block without an instance name is only its members by now.
        List<Token> tokens = shader.text().tokens();
        int start = global.origin().first().index();
        if (global.origin().exact() && start >= 2 && tokens.get(start - 1).is("{")) {
            int first = start - 2;
            while (first > 0
                    && !tokens.get(first - 1).is(";")
                    && !tokens.get(first - 1).is("}")) {
                first--;
            }
            return new InterfaceNames(tokens.get(start - 2), null, Origin.of(tokens.get(first)), false);
        } else if (!(Types.innermost(global.variable().type()) instanceof StructType)) {
            return NONE;
        }
        StructType struct = (StructType) Types.innermost(global.variable().type());
        return new InterfaceNames(
                Varyings.isBlock(struct, shader) ? struct.origin().first() : null,
                global.variable(),
                global.origin(),
                false);
    }
}
