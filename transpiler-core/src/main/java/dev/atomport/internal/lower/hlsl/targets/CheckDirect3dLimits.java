package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.statements.CompleteControlFlow;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.mesh.MeshArrays;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Warns where what the entry point reaches is larger than Direct3D allows. Vulkan leaves these limits to the device. */
public final class CheckDirect3dLimits extends Walker {
    public static final int MESH_SHARED_BYTES = 28_672;

    private static final int CONSTANT_BUFFER_BYTES = 65_536;
    private static final int SHARED_BYTES = 32_768;
    private static final int SIGNATURE_REGISTERS = 32;
    private static final int GEOMETRY_SCALARS = 1024;
    private static final int GEOMETRY_INSTANCES = 32;
    private static final int CONTROL_POINT_SCALARS = 3968;

    /** Shader Model 5.0 keeps each element of a local or static array in a register. */
    private static final int LEGACY_REGISTERS = 4096;

    private final SideEffects sideEffects;
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private final Map<String, Expr> settings = new HashMap<>();
    private final int mostSharedBytes;
    private long sharedBytes;

    private CheckDirect3dLimits(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        super(Form.ARRAY, Form.LOOP, Form.SHARED, Form.RESOURCE);
        this.sideEffects = new SideEffects(shader);
        this.model = model;
        this.mostSharedBytes = shader.stage() == Stage.MESH ? MESH_SHARED_BYTES : SHARED_BYTES;
        this.diagnostics = diagnostics;
    }

    public static void run(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        // Few shaders come near a limit, so what the entry point reaches is worked out only for those.
        Diagnostics anywhere = new Diagnostics();
        new CheckDirect3dLimits(shader, model, anywhere).check(shader, symbol -> true);
        if (!anywhere.list().isEmpty()) {
            new CheckDirect3dLimits(shader, model, diagnostics)
                    .check(shader, new Uses(shader).reachable()::containsKey);
        }
    }

    private void check(Shader shader, Predicate<Symbol> reached) {
        for (Decl declaration : shader.declarations()) {
            if (declaration.symbol() != null && reached.test(declaration.symbol())) {
                declaration(declaration);
            }
            if (declaration instanceof Decl.Function function && shader.isEntry(function.symbol())) {
                entry(function, shader.stage());
            }
        }
    }

    @Override
    public void variable(Variable variable) {
        Type type = Types.innermost(variable.type());
        if (type instanceof BufferType buffer && buffer.kind() == BufferType.Kind.CONSTANT) {
            limit(
                    Layout.of(buffer).size(),
                    CONSTANT_BUFFER_BYTES,
                    "bytes in a constant buffer",
                    variable.origin(),
                    "make it a readonly buffer block");
        } else if (variable.storage() == Variable.Storage.SHARED && sharedBytes <= mostSharedBytes) {
            sharedBytes += bytes(variable.type());
            limit(
                    sharedBytes,
                    mostSharedBytes,
                    "bytes of shared memory",
                    variable.origin(),
                    "use less, counting four bytes for each bool and 8-bit integer");
        } else if (model.isLegacy() && variable.type() instanceof Type.Array && !Types.isHandle(type)) {
            boolean inRegisters = variable.storage() != Variable.Storage.SHARED;
            limit(
                    inRegisters ? StageIo.locations(variable.type()) : 0,
                    LEGACY_REGISTERS,
                    "registers for arrays in Shader Model 5.0",
                    variable.origin(),
                    "keep this one in a buffer");
        }
    }

    /** DXC splits shared structs into arrays of their members, which leaves no padding. */
    public static long bytes(Type type) {
        if (type instanceof Type.Array array) {
            return Math.min(Integer.MAX_VALUE, array.length() * bytes(array.element()));
        } else if (type instanceof StructType struct) {
            return struct.fields().stream()
                    .mapToLong(field -> bytes(field.type()))
                    .sum();
        }
        return Types.components(type) * Types.kind(type).bytes();
    }

    @Override
    public void statement(Stmt stmt) {
        if (Trees.isLoop(stmt) && !stmt.holds(Form.RETURN) && isEndless(stmt)) {
            diagnostics.report(HlslWriterProblem.ENDLESS_LOOP, stmt.origin());
        }
        super.statement(stmt);
    }

    /** Whether a loop has no {@code break}, and no condition that it can make false. */
    private boolean isEndless(Stmt loop) {
        if (loop instanceof Stmt.For) {
            return !CompleteControlFlow.completes(List.of(loop));
        }
        Expr condition = Trees.expressions(loop).get(0);
        Stmt body = Trees.statements(loop).get(0);
        if (CompleteControlFlow.breaks(body) || new Constant(0).equals(Constants.evaluate(condition))) {
            return false;
        }
        Expr passes = new Expr.Sequence(List.of(body), null, loop.origin());
        return EvaluateOnce.isRepeatable(condition)
                && !sideEffects.of(condition).conflictsWith(sideEffects.of(passes));
    }

    private void entry(Decl.Function entry, Stage stage) {
        if (!StageProperty.VARYINGS.holdsFor(stage)) {
            return;
        }
        for (Attribute attribute : entry.attributes()) {
            attribute.arguments().forEach(argument -> settings.put(attribute.name(), argument));
        }
        FunctionSymbol function = entry.symbol();
        SignatureRegisters inputs = new SignatureRegisters(!StageTable.facesHost(stage, false));
        SignatureRegisters outputs = new SignatureRegisters(!StageTable.facesHost(stage, true));
        outputs.add(function.result(), function.resultIo(), Set.of());
        for (Variable parameter : function.parameters()) {
            Type type = parameter.type();
            if (type instanceof Type.Stream stream) {
                outputs.add(stream.element(), null, Set.of());
            } else if (stage == Stage.MESH) {
                if (MeshArrays.isDeclared(parameter) && Types.innermost(type) instanceof StructType element) {
                    outputs.add(element, null, Set.of());
                }
            } else if (type instanceof Type.Patch || stage == Stage.GEOMETRY) {
                inputs.add(Types.innermost(type instanceof Type.Patch patch ? patch.points() : type), null, Set.of());
            } else if (stage != Stage.DOMAIN) {
                (parameter.storage().writesBack() ? outputs : inputs).add(type, parameter.io(), parameter.qualifiers());
            }
        }
        Origin origin = function.origin();
        limit(inputs.registers(), SIGNATURE_REGISTERS, "input registers", origin, "pass fewer values");
        limit(outputs.registers(), SIGNATURE_REGISTERS, "output registers", origin, "pass fewer values");
        setting("instance", 1, GEOMETRY_INSTANCES, "invocations of a geometry shader", "lower invocations");
        setting(
                "maxvertexcount",
                Math.max(1, outputs.scalars()),
                GEOMETRY_SCALARS,
                "output scalars in all vertices of a geometry shader",
                "lower max_vertices or pass fewer values");
        setting(
                "outputcontrolpoints",
                outputs.scalars(),
                CONTROL_POINT_SCALARS,
                "output scalars in all control points",
                "lower vertices or pass fewer values");
    }

    private void setting(String attribute, long factor, int most, String what, String remedy) {
        Expr count = settings.get(attribute);
        if (count != null) {
            limit(Constants.integer(count).orElse(0) * factor, most, what, count.origin(), remedy);
        }
    }

    private void limit(long amount, int most, String what, Origin origin, String remedy) {
        if (amount > most) {
            diagnostics.report(HlslWriterProblem.BEYOND_DIRECT3D, origin, most + " " + what, amount, remedy);
        }
    }
}
