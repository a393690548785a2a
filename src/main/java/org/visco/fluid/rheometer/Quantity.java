package org.visco.fluid.rheometer;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;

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
      Dimension.SHEAR_RATE),
  STRESS(
      "(shear(ing)?)? ?stress|tau|sigma|ss|[τσ]|\\\\(tau|sigma)|(schub|scher)spannung|contrainte("
          + " de cisaillement)?|(esfuerzo|tension)( de (cizalla(miento|dura)?|corte)|"
          + " cortante)?|tensao( de (cisalhamento|corte))?|(sforzo|tensione)( di"
          + " taglio)?|(af)?schuifspanning|naprezenie scinajace|напряжение"
          + " сдвига|せん断応力|ずり応力|剪切应力|剪切應力|전단 ?응력",
      Dimension.PRESSURE),
  VISCOSITY(
      "((apparent|app|shear|dynamic)"
          + " ?)*visc(osity)?|eta|mu|[ημ]|\\\\eta|(scher)?viskositat|viscosite( apparente)?"
          + "|viscosidade?|viscosita|viscositeit|lepkosc|вязкость|粘度|黏度|점도",
      Dimension.DYNAMIC_VISCOSITY),
  /** What only an oscillatory test has. */
  OSCILLATION(
      "(storage|loss|elastic|viscous|complex( shear)?) modulus|shear modulus"
          + " ?\\((elastic|viscous|complex) component\\)|g ?('|''|\"|′|′′|\\*|prime|double"
          + " prime)|\\|g\\*\\||(angular|ang) frequency|frequency|omega|ω|complex"
          + " viscosity|\\|?(η|eta)\\*\\|?|tan ?\\(?(delta|δ)\\)?|oscillation"
          + " (strain|stress)|(speicher|verlust)modul|(kreis)?frequenz|module de"
          + " (stockage|perte|conservation)|frequence|pulsation|modulo de"
          + " (almacenamiento|perdidas?|armazenamento|perda)|貯蔵弾性率|損失弾性率|角?周波数|储能模量|损耗模量|角?频率",
      Dimension.NONE);

  final Dimension dimension;

  private final Pattern whole;
  private final Pattern inside;

  Quantity(String names, Dimension dimension) {
    String plain = withoutAccents(names);
    whole = Pattern.compile(plain);
    inside = Pattern.compile("(?<![\\p{L}\\\\])(?:" + plain + ")(?![\\p{L}])");
    this.dimension = dimension;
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

  /** The quantity that a unit alone shows. A column in 1/min is the rotor's speed. */
  static Optional<Quantity> ofUnit(String unit) {
    return Dimension.ofUnit(unit)
        .flatMap(kind -> Stream.of(values()).filter(each -> each.dimension == kind).findFirst())
        .filter(each -> each != RATE || each.dimension.factor(unit) == 1);
  }
}
