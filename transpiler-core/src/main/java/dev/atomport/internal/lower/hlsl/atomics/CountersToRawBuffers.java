package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.buffers.BlockDeclarations;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * HLSL has no {@code atomic_uint}, so the counters of one binding become a raw buffer. A counter that is a parameter
 * becomes a buffer and an offset.
 *
 * <pre>{@code
 * layout(binding = 1, offset = 4) uniform atomic_uint hits;  =>  RWByteAddressBuffer hits; static const uint HITS_OFFSET = 4;
 * }</pre>
 */
@Contract(
        accepts = Form.SPELLED,
        removes = {Form.ATOMIC_COUNTER, Form.COUNTER})
public final class CountersToRawBuffers extends Rewriter {
    private static final int WORD = 4;

    private final Diagnostics diagnostics;
    private final Map<List<Integer>, List<Decl.Resource>> byBinding = new HashMap<>();
    private final Map<Variable, Variable> buffers = new HashMap<>();
    private final Map<Variable, Variable> offsets = new HashMap<>();

    public CountersToRawBuffers(Shader shader, Diagnostics diagnostics) {
        super(Form.ATOMIC_COUNTER);
        this.diagnostics = diagnostics;
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (isCounter(resource.variable().type())) {
                byBinding
                        .computeIfAbsent(slot(resource), unused -> new ArrayList<>())
                        .add(resource);
            }
        }
    }

    private static boolean isCounter(Type type) {
        return Types.innermost(type) instanceof Type.AtomicCounter;
    }

    private static List<Integer> slot(Decl.Resource resource) {
        return List.of(resource.binding().set(), resource.binding().number());
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Resource resource)
                || !isCounter(resource.variable().type())) {
            return super.declaration(declaration);
        }
        Variable counter = resource.variable();
        List<Decl.Resource> group = Objects.requireNonNull(byBinding.get(slot(resource)));
        boolean alone = group.size() == 1;
        Variable buffer = buffers.get(group.get(0).variable());
        if (buffer == null) {
            Type type = BlockDeclarations.raw(Access.READ_WRITE);
            buffer = new Variable(
                    alone ? counter.name() : "counters",
                    type,
                    counter.storage(),
                    alone ? counter.origin() : counter.origin().derived());
            emit(new Decl.Resource(
                    buffer,
                    resource.binding().withWrittenOffset(null),
                    alone ? resource.origin() : resource.origin().derived()));
            if (!alone) {
                emit(new Decl.Remark(
                        "The byte offset of each counter.", resource.origin().derived()));
            }
        }
        buffers.put(counter, buffer);
        diagnostics.report(HlslWriterProblem.COUNTER_AS_RAW_BUFFER, counter.origin(), counter.name());
        int bytes = resource.binding().offset();
        Expr written = resource.binding().writtenOffset();
        if (alone && bytes == 0 && !Binding.isNamed(written)) {
            return null;
        }
        Variable offset = new Variable(
                alone ? GeneratedNames.upperSnake(counter.name()) + "_OFFSET" : counter.name(),
                Type.UINT,
                Variable.Storage.PRIVATE,
                Set.of(Qualifier.CONST),
                null,
                new Constant(bytes),
                counter.origin());
        offsets.put(counter, offset);
        Origin origin = alone ? resource.origin().derived() : resource.origin();
        Expr value = written != null && Binding.isNamed(written)
                ? Exprs.convert(written, Type.UINT)
                : PortNodes.number(bytes, Type.UINT, origin);
        return new Decl.Global(List.of(), offset, value, origin);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> parameters = new ArrayList<>();
        for (Variable parameter : function.parameters()) {
            if (isCounter(parameter.type())) {
                Variable buffer = parameter.withType(BlockDeclarations.raw(Access.READ_WRITE));
                Variable offset = new Variable(
                        parameter.name() + "Offset",
                        Type.UINT,
                        parameter.storage(),
                        parameter.origin().derived());
                buffers.put(parameter, buffer);
                offsets.put(parameter, offset);
                parameters.addAll(List.of(buffer, offset));
            } else {
                parameters.add(parameter);
            }
        }
        return parameters.size() == function.parameters().size()
                ? function
                : function.withSignature(function.result(), parameters);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Counter counter) {
            return new Expr.Raw(buffer(counter.handle()), offset(counter.handle()), Type.UINT, counter.origin());
        } else if (expr instanceof Expr.Call call) {
            List<Expr> arguments = new ArrayList<>();
            for (Expr argument : call.arguments()) {
                arguments.addAll(
                        isCounter(argument.type())
                                ? List.of(buffer(argument), offset(argument))
                                : List.of(expression(argument)));
            }
            return new Expr.Call(function(call.function()), arguments, call.origin());
        }
        return super.expression(expr);
    }

    @Override
    public Shader rewrite(Shader shader) {
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            function(function.symbol());
        }
        return super.rewrite(shader);
    }

    private Expr buffer(Expr counter) {
        return Exprs.ref(Objects.requireNonNull(buffers.get(PortNodes.rootVariable(counter))), counter.origin());
    }

    private Expr offset(Expr counter) {
        if (counter instanceof Expr.Index element) {
            Expr start = offset(element.base());
            int stride = WORD * (int) Types.components(element.type());
            Expr step =
                    Exprs.convert(PortNodes.binary(BinaryOp.MULTIPLY, expression(element.index()), stride), Type.UINT);
            return Exprs.unconverted(start) instanceof Expr.Literal
                    ? step
                    : PortNodes.binary(BinaryOp.ADD, start, step);
        }
        Variable offset = offsets.get(PortNodes.rootVariable(counter));
        return offset == null ? PortNodes.number(0, Type.UINT, counter.origin()) : Exprs.ref(offset, counter.origin());
    }
}
