package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes functions and calls. A callee is made before its callers. */
final class Functions {
    private final IrBuilder unit;
    private final Code code;
    private final Map<FunctionSymbol, Decl.Function> definitions = new HashMap<>();
    private final Map<FunctionSymbol, IrFunction> built = new LinkedHashMap<>();
    private final Set<FunctionSymbol> begun = new HashSet<>();

    Functions(IrBuilder unit) {
        this.unit = unit;
        code = unit.code;
        for (Decl.Function function : unit.shader.all(Decl.Function.class)) {
            if (function.body() != null) {
                definitions.put(function.symbol(), function);
            }
        }
    }

    List<IrFunction> all() {
        return List.copyOf(built.values());
    }

    /** Makes the functions that a declaration calls. Doing so first keeps a chain of calls from nesting their bodies. */
    void buildCalledBy(Decl declaration) {
        Map<FunctionSymbol, Origin> callees = new LinkedHashMap<>();
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Call call) {
                    callees.putIfAbsent(call.function(), call.origin());
                }
                super.expression(expr);
            }
        }.declaration(declaration);
        callees.forEach(this::function);
    }

    IrFunction function(FunctionSymbol symbol, Origin use) {
        IrFunction function = built.get(symbol);
        if (function != null) {
            return function;
        }
        Decl.Function definition = definitions.get(symbol);
        if (definition == null || !begun.add(symbol)) {
            throw IrProblem.NOT_EMULATED.refuse(
                    use, "'" + symbol.name() + (definition == null ? "', which has no body" : "', which calls itself"));
        }
        buildCalledBy(definition);
        function = code.at(symbol.origin(), () -> build(symbol, Objects.requireNonNull(definition.body())));
        built.put(symbol, function);
        return function;
    }

    private IrFunction build(FunctionSymbol symbol, Stmt.Block body) {
        List<IrFunction.Parameter> parameters = symbol.parameters().stream()
                .map(each -> new IrFunction.Parameter(
                        unit.variables.local(each),
                        each.storage() != Variable.Storage.OUT_PARAMETER,
                        each.storage().writesBack()))
                .toList();
        List<Instruction> instructions = code.block(() -> {
            parameters.stream()
                    .filter(each -> !each.in())
                    .forEach(each -> code.add(new Instruction.Declare(each.local(), true, code.origin())));
            unit.statements.statement(body);
            if (!code.endsInReturn()) {
                code.add(new Instruction.Return(
                        undefined(symbol.result()), Origin.of(body.origin().last())));
            }
        });
        return new IrFunction(symbol.name(), symbol.result(), parameters, instructions, symbol.origin());
    }

    private List<Value> undefined(Type type) {
        if (Types.components(type) == 0) {
            return List.of();
        }
        Local result = code.local("result", type, false, null);
        code.add(new Instruction.Declare(result, true, code.origin()));
        return List.copyOf(result.registers());
    }

    List<Value> call(Expr.Call call) {
        List<Variable> parameters = call.function().parameters();
        int last = Expressions.lastWithSideEffects(call.arguments());
        List<Value> copiedIn = new ArrayList<>();
        Map<Variable, Place> copiedOut = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Variable parameter = parameters.get(i);
            Expr argument = call.arguments().get(i);
            Place place = parameter.storage().writesBack() ? unit.places.place(argument) : null;
            if (place != null) {
                copiedOut.put(parameter, place);
            }
            if (parameter.storage() != Variable.Storage.OUT_PARAMETER) {
                List<Value> value = place == null ? unit.expressions.value(argument) : place.load();
                copiedIn.addAll(unit.expressions.convert(
                        i < last ? code.snapshot(value) : value, argument.type(), parameter.type()));
            }
        }
        List<Value.Register> registers = new ArrayList<>(code.temporaries(call.type()));
        int returned = registers.size();
        copiedOut.keySet().forEach(parameter -> registers.addAll(code.temporaries(parameter.type())));
        List<Value> results = code.results(new Instruction.Call(
                List.copyOf(registers),
                function(call.function(), call.origin()),
                List.copyOf(copiedIn),
                code.origin()));
        int next = returned;
        for (Map.Entry<Variable, Place> output : copiedOut.entrySet()) {
            Type type = output.getKey().type();
            int end = next + (int) Types.components(type);
            output.getValue().store(unit.expressions.convert(results.subList(next, end), type, output.getValue().type));
            next = end;
        }
        return results.subList(0, returned);
    }
}
