package org.sismatch.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed, named setting of a plugin, with its range and, unless it is required, its default. Keep each in a constant,
 * list it in {@link Plugin#parameters()} and read it with {@link Arguments#get}. Its name is lower-case letters,
 * digits and hyphens, starting with a letter.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
    private final String name;
    private final String description;
    private final String range;
    private final List<T> landmarks;
    private final Function<String, Optional<T>> parser;
    private final @Nullable T defaultValue;

    private Parameter(
            String name,
            String description,
            String range,
            List<T> landmarks,
            Function<String, Optional<T>> parser,
            @Nullable T defaultValue) {
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException(
                    "a parameter's name has lower-case letters, digits and hyphens, but got '" + name + "'");
        }
        this.name = name;
        this.description = description;
        this.range = range;
        this.landmarks = landmarks;
        this.parser = parser;
        this.defaultValue = defaultValue;
    }

    /**
     * Declares a required whole number. Users may type it as {@code 1e6}.
     *
     * @param name the key that users type
     * @param description what it means, in a few words
     * @param min the least value
     * @param max the greatest value
     * @return the parameter
     * @throws IllegalArgumentException if {@code min} is above {@code max}
     */
    public static Parameter<Integer> integer(String name, String description, int min, int max) {
        requireEnds(name, min, max);
        return new Parameter<>(
                name,
                description,
                "a whole number from " + min + " to " + max,
                List.of(min, max),
                text -> number(text, min, max)
                        .filter(value -> value.stripTrailingZeros().scale() <= 0)
                        .map(BigDecimal::intValueExact),
                null);
    }

    /**
     * Declares a required real number.
     *
     * @param name the key that users type
     * @param description what it means, in a few words
     * @param min the least value, finite
     * @param max the greatest value, finite
     * @return the parameter
     * @throws IllegalArgumentException if an end is not finite, or {@code min} is above {@code max}
     */
    public static Parameter<Double> real(String name, String description, double min, double max) {
        requireEnds(name, min, max);
        return new Parameter<>(
                name,
                description,
                "a number from " + plain(min) + " to " + plain(max),
                List.of(min, max),
                text -> number(text, min, max).map(BigDecimal::doubleValue),
                null);
    }

    /**
     * Declares a required {@code true} or {@code false}.
     *
     * @param name the key that users type
     * @param description what it means, in a few words
     * @return the parameter
     */
    public static Parameter<Boolean> flag(String name, String description) {
        return new Parameter<>(
                name,
                description,
                "true or false",
                List.of(true, false),
                text -> oneOf(text, List.of("true", "false")).map(Boolean::valueOf),
                null);
    }

    /**
     * Declares a required word out of a list. Letter case is ignored.
     *
     * @param name the key that users type
     * @param description what it means, in a few words
     * @param choices the words allowed, without commas or outer spaces
     * @return the parameter
     * @throws IllegalArgumentException if there is no word, or one that users could not select
     */
    public static Parameter<String> choice(String name, String description, String... choices) {
        List<String> words = List.of(choices);
        if (words.isEmpty() || !words.stream().allMatch(word -> canSelect(word, words))) {
            throw new IllegalArgumentException("the choices of " + name
                    + " must be words without commas or outer spaces, that differ in more than letter case, but are "
                    + words);
        }
        return new Parameter<>(
                name, description, "one of " + String.join(", ", words), words, text -> oneOf(text, words), null);
    }

    /**
     * Returns this parameter made optional.
     *
     * @param value the value used when none is typed, within the range
     * @return a copy with the default
     * @throws IllegalArgumentException if the value is out of range
     */
    public Parameter<T> withDefault(T value) {
        T allowed = parser.apply(value.toString())
                .orElseThrow(() -> new IllegalArgumentException(
                        "the default of " + name + " must be " + range + ", but is " + value));
        return new Parameter<>(name, description, range, landmarks, parser, allowed);
    }

    /**
     * Returns the key that users type.
     *
     * @return the name
     */
    public String name() {
        return name;
    }

    /**
     * Returns what the parameter means.
     *
     * @return a few words
     */
    public String description() {
        return description;
    }

    /**
     * Describes the values allowed, for people to read.
     *
     * @return a phrase such as "a whole number from 1 to 10"
     */
    public String range() {
        return range;
    }

    /**
     * Returns allowed values that mark out the range, so that a test can try them. Each may be typed as it prints.
     *
     * @return the least and the greatest value of a number, or all values of a flag or a choice
     */
    public List<T> landmarks() {
        return landmarks;
    }

    /**
     * Returns the value used when none is typed.
     *
     * @return the default, or nothing if the parameter is required
     */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** The typed value, or the default where nothing was typed. */
    T valueOf(@Nullable String text) {
        if (text == null) {
            return defaultValue()
                    .orElseThrow(() -> new InputException(
                            "the parameter " + name + " (" + description + ") is missing: give " + range));
        }
        return parser.apply(text.strip())
                .orElseThrow(() -> new InputException("the parameter " + name + " must be " + range + ", but is '"
                        + text + "'" + (isAboveRange(text.strip()) ? ", which is past the limit" : "")));
    }

    private boolean isAboveRange(String text) {
        return landmarks.get(landmarks.size() - 1) instanceof Number most
                && number(text, Math.nextUp(most.doubleValue()), Double.MAX_VALUE)
                        .isPresent();
    }

    private static void requireEnds(String name, double min, double max) {
        if (!(Double.isFinite(min) && Double.isFinite(max) && min <= max)) {
            throw new IllegalArgumentException("the range of " + name
                    + " must have finite ends, the least first, but is from " + min + " to " + max);
        }
    }

    private static boolean canSelect(String word, List<String> words) {
        return !word.isEmpty()
                && !word.contains(",")
                && oneOf(word.strip(), words).equals(Optional.of(word));
    }

    private static Optional<BigDecimal> number(String text, double min, double max) {
        try {
            return Optional.of(new BigDecimal(text))
                    .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0
                            && value.compareTo(BigDecimal.valueOf(max)) <= 0);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static Optional<String> oneOf(String text, List<String> words) {
        return words.stream().filter(text::equalsIgnoreCase).findFirst();
    }

    private static String plain(double value) {
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(shortest.scale()) <= 9 ? shortest.toPlainString() : shortest.toString();
    }
}
