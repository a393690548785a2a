package org.visco.fluid.rheometer;

import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;

/** What a column may hold, and how instruments name it and its units in their languages. */
enum Quantity {
  RATE(
      "(shear(ing)?|strain)? ?rate( of shear)?|rate ?shear|(shear)? ?gradient|gamma ?(dot|p)|g"
          + " ?dot|gd|gp|sr|[γɣ]\\u0307|\\\\?dot ?\\{? ?\\\\?gamma"
          + " ?}?|scher(rate|geschwindigkeit|gefalle)|(gradient|taux|vitesse) de"
          + " cisaillement|(velocidad|tasa|gradiente) de"
          + " (cizalla(miento|dura)?|corte|deformacion)|(taxa|velocidade) de"
          + " (cisalhamento|corte)|(velocita|gradiente) di"
          + " (taglio|scorrimento)|afschuifsnelheid|szybkosc scinania|скорость"
          + " сдвига|せん断速度|ずり速度|剪切速率|剪切率|전단 ?(속도|율)",
      "1/s=1 1/sec=1 /s=1 s-1=1 sec-1=1 pers=1"),
  STRESS(
      "(shear(ing)?)? ?stress|tau|sigma|ss|[τσ]|\\\\(tau|sigma)|(schub|scher)spannung|contrainte("
          + " de cisaillement)?|(esfuerzo|tension)( de (cizalla(miento|dura)?|corte)|"
          + " cortante)?|tensao( de (cisalhamento|corte))?|(sforzo|tensione)( di"
          + " taglio)?|(af)?schuifspanning|naprezenie scinajace|напряжение"
          + " сдвига|せん断応力|ずり応力|剪切应力|剪切應力|전단 ?응력",
      "pa=1 mpa=1e-3 upa=1e-6 kpa=1e3 hpa=100 n/m2=1 mn/m2=1e-3 dyn/cm2=0.1 dyne/cm2=0.1"
          + " dynes/cm2=0.1 d/cm2=0.1 lb/100ft2=0.4788026 lbf/100ft2=0.4788026 psi=6894.757"
          + " bar=1e5"),
  VISCOSITY(
      "((apparent|app|shear|dynamic)"
          + " ?)*visc(osity)?|eta|mu|[ημ]|\\\\eta|(scher)?viskositat|viscosite( apparente)?"
          + "|viscosidade?|viscosita|viscositeit|lepkosc|вязкость|粘度|黏度|점도",
      "pas=1 pasec=1 mpas=1e-3 upas=1e-6 kpas=1e3 dpas=0.1 p=0.1 poise=0.1 cp=1e-3 cps=1e-3"
          + " centipoise=1e-3 ns/m2=1"),
  /** What only an oscillatory test has. */
  OSCILLATION(
      "(storage|loss|elastic|viscous|complex( shear)?) modulus|shear modulus"
          + " ?\\((elastic|viscous|complex) component\\)|g ?('|''|\"|′|′′|\\*|prime|double"
          + " prime)|\\|g\\*\\||(angular|ang) frequency|frequency|omega|ω|complex"
          + " viscosity|\\|?(η|eta)\\*\\|?|tan ?\\(?(delta|δ)\\)?|oscillation"
          + " (strain|stress)|(speicher|verlust)modul|(kreis)?frequenz|module de"
          + " (stockage|perte|conservation)|frequence|pulsation|modulo de"
          + " (almacenamiento|perdidas?|armazenamento|perda)|貯蔵弾性率|損失弾性率|角?周波数|储能模量|损耗模量|角?频率",
      "");

  private static final double MEGA_OVER_MILLI = 1e9;

  private final Pattern whole;
  private final Pattern inside;
  private final String units;

  Quantity(String names, String units) {
    String plain = withoutAccents(names);
    whole = Pattern.compile(plain);
    inside = Pattern.compile("(?<![\\p{L}\\\\])(?:" + plain + ")(?![\\p{L}])");
    this.units = units;
  }

  /** In lower case, without accents, with plain spaces. The dot of γ̇ stays. */
  static String plain(String text) {
    return Text.lower(withoutAccents(text)).replaceAll("[\\s_.$#-]+", " ").strip();
  }

  private static String withoutAccents(String text) {
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return Normalizer.normalize(
        apart.replaceAll("[\\u0300-\\u0306\\u0308-\\u036f]", ""), Normalizer.Form.NFC);
  }

  boolean isNamed(String plain) {
    return whole.matcher(plain).matches();
  }

  boolean isMentioned(String plain) {
    return inside.matcher(plain).find();
  }

  /** The size in SI of one of its units. Only letter case tells MPa from mPa. */
  OptionalDouble size(String unit) {
    String tight =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .replaceAll("[\\s.*·⋅∙・•^{}()\\[\\]$_\\uFFFD]", "")
            .replaceAll("[−–]", "-")
            .replace('μ', 'u')
            .replaceAll("(?i)(?<=a)-(?=s)", "")
            .replace("Па", "Pa")
            .replace('м', 'm')
            .replace('с', 's');
    String key = Text.lower(tight) + "=";
    return Stream.of(units.split(" "))
        .filter(known -> known.startsWith(key))
        .mapToDouble(known -> Double.parseDouble(known.substring(key.length())))
        .map(size -> tight.startsWith("MPa") ? size * MEGA_OVER_MILLI : size)
        .findFirst();
  }

  static Optional<Quantity> ofUnit(String unit) {
    return Stream.of(values()).filter(each -> each.size(unit).isPresent()).findFirst();
  }
}
