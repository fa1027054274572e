package dev.atomport.desugar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Every kind of lambda and of record component, with what each gives. */
public final class Specimen implements Supplier<List<Object>> {
    private final List<Object> results = new ArrayList<>();

    private record All(boolean z, char c, byte b, short s, int i, float f, long j, double d, String text) {}

    private record Empty() {}

    private interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> "hello " + name();
        }
    }

    @Override
    public List<Object> get() {
        lambdas(1L << 40, 0.5);
        List<All> values = List.of(
                new All(true, 'a', (byte) 1, (short) 2, 3, Float.NaN, 4, 0.0, null),
                new All(true, 'a', (byte) 1, (short) 2, 3, Float.NaN, 4, 0.0, null),
                new All(true, 'a', (byte) 1, (short) 2, 3, Float.NaN, 4, -0.0, null),
                new All(true, 'a', (byte) 1, (short) 2, 3, Float.NaN, 4, 0.0, "text"));
        for (All value : values) {
            results.addAll(
                    List.of(value.hashCode(), value.equals(values.get(0)), value.equals(null), value.toString()));
        }
        results.addAll(List.of(new Empty().equals(new Empty()), new Empty().hashCode()));
        return results;
    }

    private void lambdas(long wide, double fraction) {
        Consumer<Object> dropsResult = results::add;
        DoubleSupplier captures = () -> wide + fraction + results.size();
        Function<String, StringBuilder> constructs = StringBuilder::new;
        IntFunction<int[]> makesArray = int[]::new;
        BiFunction<Integer, Character, Long> unboxesAndWidens = Long::sum;
        ToLongFunction<List<Object>> widensResult = List::size;
        ToLongFunction<List<Integer>> unboxesResult = Specimen::first;
        LongUnaryOperator boxes = Specimen::same;
        Greeter greeter = () -> "you";
        dropsResult.accept(captures.getAsDouble());
        results.addAll(List.of(
                constructs.apply("ab").reverse().toString(),
                makesArray.apply(3).length,
                unboxesAndWidens.apply(-1, 'a'),
                widensResult.applyAsLong(results),
                unboxesResult.applyAsLong(List.of(-7)),
                boxes.applyAsLong(wide),
                greeter.greeting().get()));
    }

    private static <T> T first(List<T> list) {
        return list.get(0);
    }

    private static <T> T same(T value) {
        return value;
    }
}
