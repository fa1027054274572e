package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;

/** The flags that choose an outside validator. */
final class ValidatorFlags {
    static final Flag VALIDATOR = Flag.choice(
            "--validator",
            Validators.Kind.values(),
            "glslang for GLSL: built in (default), from PATH, or in a container. HLSL goes to dxc if it is on PATH or in"
                    + " $DXC; 'dxc' insists on that");
    static final Flag IMAGE = Flag.valued(
            "--image", "NAME", "the image for --validator container (default: built from atomport's Dockerfile)");

    private ValidatorFlags() {}

    /** One validator for a whole batch, which the caller closes. */
    static Validator open(Invocation invocation) {
        String image = invocation.flags().value(IMAGE);
        Validators.Kind kind = invocation
                .flags()
                .choice(VALIDATOR, image == null ? Validators.Kind.EMBEDDED : Validators.Kind.CONTAINER);
        if (image != null && kind != Validators.Kind.CONTAINER) {
            throw CommandFailure.usage("--image goes with --validator container");
        }
        return Validators.open(kind, image, System.getenv());
    }
}
