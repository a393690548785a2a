package org.visco.plot.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;

/**
 * Any text as plain ASCII that LaTeX prints as that text, with its default fonts and no package.
 */
final class LatexText {
  /** Each character is followed by what stands for it. */
  private static final Map<Integer, String> SPECIAL =
      pairs(
          """
          \\\\textbackslash{} {\\{ }\\} $\\$ &\\& #\\# %\\% _\\_ ~\\textasciitilde{} ^\\textasciicircum{}
          <\\textless{} >\\textgreater{} |\\textbar{} "\\texttt{"} `\\textasciigrave{} [{[} ]{]} *{*}
          ±$\\pm$ ×$\\times$ ·$\\cdot$ ⋅$\\cdot$ −$-$ –-- —--- °$^\\circ$ ≤$\\leq$ ≥$\\geq$ ≈$\\approx$ ≠$\\neq$ ∞$\\infty$ √$\\surd$ →$\\to$
          †$\\dagger$ …\\dots{} ½$_{1/2}$ ‘` ’' “`` ”'' §\\S{} ‡$\\ddagger$ ¶\\P{} £\\pounds{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{}
          µ$\\mu$ α$\\alpha$ β$\\beta$ γ$\\gamma$ δ$\\delta$ ε$\\varepsilon$ ζ$\\zeta$ η$\\eta$ θ$\\theta$ ι$\\iota$ κ$\\kappa$ λ$\\lambda$ μ$\\mu$
          ν$\\nu$ ξ$\\xi$ ο$o$ π$\\pi$ ρ$\\rho$ σ$\\sigma$ ς$\\varsigma$ τ$\\tau$ υ$\\upsilon$ φ$\\varphi$ ϕ$\\phi$ χ$\\chi$ ψ$\\psi$ ω$\\omega$
          Γ$\\Gamma$ Δ$\\Delta$ Θ$\\Theta$ Λ$\\Lambda$ Ξ$\\Xi$ Π$\\Pi$ Σ$\\Sigma$ Φ$\\Phi$ Ψ$\\Psi$ Ω$\\Omega$
          """);

  /** The combining accents, and the commands that put them on a letter. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String COMMANDS = "`'^~=u.\"rHvc";

  private static final Pattern PIECE =
      Pattern.compile("([⁰¹²³⁴-⁹⁺⁻ⁿ]+)|([₀-₉]+)|(-(?=-))|\\P{M}\\p{M}*|\\p{M}");

  /** Most cells are such, and need no more work. */
  static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9 .,]*+");

  private LatexText() {}

  static String of(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    String escaped =
        PIECE
            .matcher(
                Normalizer.normalize(
                    Text.oneLine(text).replaceAll("\\h", " "), Normalizer.Form.NFD))
            .results()
            .map(
                piece ->
                    piece.group(1) != null
                        ? script("^", piece.group())
                        : piece.group(2) != null
                            ? script("_", piece.group())
                            : piece.group(3) != null ? "-{}" : letter(piece.group()))
            .collect(Collectors.joining());
    // The fonts would join these into other signs.
    return escaped.replaceAll("(?<=[!?])(?=`)", "{}");
  }

  private static String script(String sign, String digits) {
    return "$"
        + sign
        + "{"
        + Normalizer.normalize(digits, Normalizer.Form.NFKC).replace('−', '-')
        + "}$";
  }

  /** What the fonts lack is named by its code point. */
  private static String letter(String piece) {
    String whole = Normalizer.normalize(piece, Normalizer.Form.NFC);
    if (whole.codePointCount(0, whole.length()) == 1 && SPECIAL.containsKey(whole.codePointAt(0))) {
      return SPECIAL.getOrDefault(whole.codePointAt(0), "");
    }
    char base = piece.charAt(0);
    if (piece.length() == 1 && base < 127) {
      return piece;
    }
    if (piece.length() == 2
        && base < 127
        && Character.isLetter(base)
        && ACCENTS.indexOf(piece.charAt(1)) >= 0) {
      return "\\" + COMMANDS.charAt(ACCENTS.indexOf(piece.charAt(1))) + "{" + base + "}";
    }
    return whole
        .codePoints()
        .mapToObj(point -> String.format(Locale.ROOT, "{[U+%04X]}", point))
        .collect(Collectors.joining());
  }

  private static Map<Integer, String> pairs(String words) {
    return Stream.of(words.strip().split("\\s+"))
        .collect(Collectors.toMap(word -> word.codePointAt(0), word -> word.substring(1)));
  }
}
