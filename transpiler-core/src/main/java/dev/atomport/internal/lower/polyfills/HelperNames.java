package dev.atomport.internal.lower.polyfills;

/** How the helpers of both libraries are named, which spares {@link RecogniseHelpers} nearly all of a shader's functions. */
final class HelperNames {
    private static final String[] BEGINNINGS = """
            acosh addW and asinh atanh bitCount bitfield bitsTo colorToBytes diagonal distanceVector dot doubleTo \
            extendTo extractBits find floatToHalf floorMod fmod fwidth halfBitsTo insertBits integerDot inverse \
            isFinite isNormal lightingTerms log10 maskedDifference multiplyExtended or outerProduct pack partition \
            quad remainder scaleByPower split subgroup subtractWith truncMod unpack wave wordsTo""".split(" ", -1);

    private HelperNames() {}

    static boolean mayBeHelper(String name) {
        for (String beginning : BEGINNINGS) {
            if (name.startsWith(beginning)) {
                return true;
            }
        }
        return name.contains("Double");
    }
}
