package io.walras.tables;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An amount that was typed with its currency, as in $44, -€1.5 or 44 ETB.
 *
 * @param amount as typed, with any minus sign before it
 */
public record Money(String sign, String amount) {
    private static final int LONGEST = 60;
    private static final String AMOUNT = "(?<amount>[-−+]?[.,]?\\d(?:[\\d.,'’ ]*\\d)?(?:[eE][-+]?\\d+)?)";
    private static final String SYMBOL = "[A-Z]{0,3}\\p{Sc}";

    /** Letters before a number need a space, since kr2 may name a series. */
    private static final Pattern SIGN_FIRST =
            Pattern.compile("(?<minus>[-−]?)(?<sign>" + SYMBOL + "|\\p{L}++(?= )) ?" + AMOUNT);

    private static final Pattern SIGN_LAST =
            Pattern.compile("(?<minus>)" + AMOUNT + " ?(?<sign>" + SYMBOL + "|\\p{L}++)");
    private static final Pattern WORD = Pattern.compile(SYMBOL + "|\\p{L}++");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)\\b(thousand|[mb]illion|mio|mn|bn|cent)s?\\b|\\b1?0{3,}\\b|(?-i:\\b[kM] ?\\p{Sc})");

    /** Built on first use: most scenarios have no sign in any cell. */
    private static final class Vocabulary {
        /** A sign, and the last words of the English names of the currencies that use it. */
        private static final List<String> SIGNS = List.of(
                "$ dollar peso real",
                "€ euro",
                "£ pound",
                "¥ yen yuan",
                "円 yen",
                "元 yuan",
                "₹ rupee",
                "rs rupee",
                "₦ naira",
                "₩ won",
                "₽ ruble",
                "₺ lira",
                "₪ shekel",
                "₫ dong",
                "฿ baht",
                "₱ peso",
                "₴ hryvnia",
                "₵ cedi",
                "৳ taka",
                "kr krona krone króna",
                "br birr",
                "ksh shilling",
                "zł zloty",
                "kč koruna",
                "kronor krona",
                "kroner krone",
                "rmb yuan",
                "sterling pound");

        static final Map<String, Set<Currency>> CURRENCIES = new HashMap<>();

        static {
            for (Currency currency : Currency.getAvailableCurrencies()) {
                String name = currency.getDisplayName(Locale.ENGLISH).toLowerCase(Locale.ROOT);
                String noun = name.substring(name.lastIndexOf(' ') + 1);
                if (currency.getDefaultFractionDigits() >= 0) {
                    List.of(currency.getCurrencyCode(), noun, noun + "s")
                            .forEach(word -> named(word).add(currency));
                }
            }
            for (String line : SIGNS) {
                List<String> words = List.of(line.split(" ", -1));
                words.stream().skip(1).forEach(noun -> named(words.get(0)).addAll(named(noun)));
            }
        }

        private static Set<Currency> named(String word) {
            return CURRENCIES.computeIfAbsent(word, unused -> new HashSet<>());
        }
    }

    public static Optional<Money> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST || text.chars().allMatch(c -> c >= '+' && c <= '9')) {
            return Optional.empty();
        }
        for (Pattern order : List.of(SIGN_FIRST, SIGN_LAST)) {
            Matcher parts = order.matcher(text);
            if (parts.matches() && !currencies(parts.group("sign")).isEmpty()) {
                String amount = parts.group("minus") + parts.group("amount");
                return Optional.of(new Money(parts.group("sign"), amount.replace('−', '-')));
            }
        }
        return Optional.empty();
    }

    /** Another amount with the same sign, as a cell's text. */
    public String with(String otherAmount) {
        return sign + (Character.isLetter(sign.charAt(sign.length() - 1)) ? " " : "") + otherAmount;
    }

    /** Whether the sign can stand for a currency that is described in words such as EUR, birr or 2015 US$. */
    boolean canBe(String currency) {
        String code = currency.matches("[a-z]{3}") ? currency.toUpperCase(Locale.ROOT) : currency;
        List<Set<Currency>> meanings = WORD.matcher(currency + " " + code)
                .results()
                .map(word -> currencies(word.group()))
                .toList();
        return !MULTIPLE.matcher(currency).find()
                && meanings.stream().anyMatch(meant -> !Collections.disjoint(meant, currencies(sign)));
    }

    /** Letters before a symbol narrow it to the codes that have them, as in US$ and R$. */
    private static Set<Currency> currencies(String typed) {
        String sign = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        if (sign.length() > 1 && sign.matches(SYMBOL)) {
            String letters = sign.substring(0, sign.length() - 1);
            return currencies(sign.substring(letters.length())).stream()
                    .filter(currency -> currency.getCurrencyCode().startsWith(letters.equals("R") ? "BRL" : letters))
                    .collect(Collectors.toSet());
        }
        return Vocabulary.CURRENCIES.getOrDefault(
                sign, Vocabulary.CURRENCIES.getOrDefault(sign.toLowerCase(Locale.ROOT), Set.of()));
    }
}
