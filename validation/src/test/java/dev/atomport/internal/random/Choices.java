package dev.atomport.internal.random;

import java.util.Iterator;
import java.util.List;

/**
 * The decisions that make a shader, drawn from a list of numbers. The first option of each is the simplest, and is taken
 * once the numbers run out, so that shrinking the list shrinks the shader.
 */
final class Choices {
    private final Iterator<Integer> numbers;

    Choices(List<Integer> numbers) {
        this.numbers = numbers.iterator();
    }

    int below(int bound) {
        return numbers.hasNext() ? numbers.next() % bound : 0;
    }

    /** True once in so many times. */
    boolean oneIn(int times) {
        return below(times) == times - 1;
    }

    String of(String... options) {
        return options[below(options.length)];
    }

    <T> T of(List<T> options) {
        return options.get(below(options.size()));
    }
}
