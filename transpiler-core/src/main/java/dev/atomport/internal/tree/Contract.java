package dev.atomport.internal.tree;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The forms that a {@link Rewriter} may meet and leave, which {@link TreeValidator} checks. A pass without a contract
 * accepts just the forms of a checked tree. A nested class without one has that of the class round it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Contract {
    /** Forms that no checked tree has, and that it copes with. */
    Form[] accepts() default {};

    /** Forms of a checked tree that an earlier pass must have removed. */
    Form[] rejects() default {};

    /** Forms that no checked tree has, and that it may introduce. */
    Form[] adds() default {};

    /** Forms that are gone afterwards. */
    Form[] removes() default {};
}
