package dev.atomport.internal.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.atomport.Source;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON with Jackson's streaming parser, keeping each value's position. */
final class JsonReader {
    private final SourceFile file;
    private final JsonParser parser;
    private int values;

    private JsonReader(SourceFile file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static JsonValue read(Source source) {
        SourceFile file = new SourceFile(source, null);
        if (source.text().length() > JobLimits.CHARACTERS) {
            throw JobProblem.JOB_TOO_LARGE.refuse(
                    Origin.at(file.start()), "the job's text is too long", JobLimits.CHARACTERS + " characters");
        }
        char[] text = source.text().toCharArray();
        if (text.length > 0 && text[0] == '\uFEFF') {
            text[0] = ' ';
        }
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            return new JsonReader(file, parser).document();
        } catch (IOException e) {
            throw new UncheckedIOException("reading from memory", e);
        }
    }

    private JsonValue document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw JobProblem.JOB_SYNTAX.refuse(Origin.at(file.start()), "the file is empty");
            }
            JsonValue value = value(0);
            if (parser.nextToken() != null) {
                throw JobProblem.JOB_SYNTAX.refuse(Origin.at(token()), "there is more after the job's end");
            }
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw JobProblem.JOB_SYNTAX.refuse(Origin.at(span(where, 1)), withoutJacksonAdvice(e.getOriginalMessage()));
        }
    }

    private static String withoutJacksonAdvice(String message) {
        int end = message.length();
        for (String advice : List.of(" (start marker", " (for ", " (not recognized", ": enable ", ", from `", "\n")) {
            int at = message.indexOf(advice);
            end = at < 0 ? end : Math.min(end, at);
        }
        return message.substring(0, end);
    }

    private JsonValue value(int depth) throws IOException {
        Span span = token();
        if (depth > JobLimits.NESTING) {
            throw JobProblem.JOB_TOO_LARGE.refuse(Origin.at(span), "this is nested too deeply", JobLimits.NESTING);
        } else if (++values > JobLimits.VALUES) {
            throw JobProblem.JOB_TOO_LARGE.refuse(
                    Origin.at(span), "there are too many values, so put the data in a 'file'", JobLimits.VALUES);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> entries(span, depth);
            case START_ARRAY -> items(span, depth);
            case VALUE_STRING -> new JsonValue.Text(parser.getText(), span);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonValue.Decimal(parser.getText(), span);
            case VALUE_TRUE, VALUE_FALSE -> new JsonValue.Truth(parser.getBooleanValue(), span);
            default -> throw JobProblem.JOB_WRONG_VALUE.refuse(Origin.at(span), "a value; a job has no use for null");
        };
    }

    private JsonValue items(Span span, int depth) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new JsonValue.Items(items, span);
    }

    private JsonValue entries(Span span, int depth) throws IOException {
        Map<String, JsonValue.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            JsonValue.Text key = new JsonValue.Text(parser.currentName(), token());
            parser.nextToken();
            if (entries.put(key.text(), new JsonValue.Entry(key, value(depth + 1))) != null) {
                throw JobProblem.JOB_REPEATED_KEY.refuse(key.origin(), key.text());
            }
        }
        return new JsonValue.Entries(entries, span);
    }

    private Span token() throws IOException {
        boolean quoted = parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.FIELD_NAME);
        return span(parser.currentTokenLocation(), parser.getTextLength() + (quoted ? 2 : 0));
    }

    private Span span(JsonLocation location, int length) {
        long offset = Math.min(location.getCharOffset(), file.text().length());
        return new Span(file, (int) Math.max(file.start().offset(), offset), length);
    }
}
