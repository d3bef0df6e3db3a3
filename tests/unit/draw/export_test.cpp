#include <gmock/gmock.h>

#include <cstdio>

#include "draw/exports/illustration.hpp"
#include "draw/exports/svg.hpp"
#include "draw/exports/tikz.hpp"
#include "model/text.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

/// In place of an overlay's number.
constexpr int kHandout = 0;

using ::testing::HasSubstr;
using ::testing::Not;

/// The lines of a document that paint, as LaTeX would show them on this overlay.
std::string shownOn(const std::string& document, int overlay) {
  std::string shown;
  bool visible = true;
  for (std::string_view line : split(document, '\n')) {
    int first = 0;
    int last = 0;
    const std::string text(line);
    const bool onlyOnSlides = std::sscanf(text.c_str(), "\\onlyslides<%d-%d>", &first, &last) == 2;
    if (onlyOnSlides || std::sscanf(text.c_str(), "\\only<%d-%d>", &first, &last) == 2) {
      visible = overlay == kHandout ? !onlyOnSlides : first <= overlay && overlay <= last;
      line.remove_prefix(line.find('{') + 1);
    }
    const bool closes = line.ends_with(";}");
    if (closes) line.remove_suffix(1);
    const bool paints = line.starts_with("\\path") || line.starts_with("\\node") || line[0] == '-';
    if (visible && paints) shown += concat(line, '\n');
    visible = visible || closes;
  }
  return shown;
}

Illustration randomFigure(Random& random, int mostNodes) {
  const Trial trial = Trial::quick(randomScenario(random, mostNodes));
  Presentation shown;
  shown.code = random.percent(50);
  shown.diagram = random.percent(50);
  shown.portNames = random.percent(50);
  shown.onlyKnown = random.percent(30);
  if (random.percent(30)) shown.rival = {"nearest"};
  return {trial, shown.rival ? std::optional(trial.rerunWith(*shown.rival)) : std::nullopt, shown,
          random.percent(70) ? ExportPart::Slide : ExportPart::Map};
}

TEST(Export, EachOverlayIsThePictureOfItsStep) {
  forAllSeeds(15, [](Random& random) {
    const Illustration figure = randomFigure(random, 8);
    BeamerFrame frame;
    for (int step = 0; step <= figure.steps().last; ++step) frame.add(figure.at(step));
    const std::string document = frame.write(figure.size());
    for (int step = 0; step <= figure.steps().last; ++step) {
      const std::string still = shownOn(writeTikz(figure.at(step), figure.size()), 1);
      ASSERT_THAT(still, HasSubstr("circle"));
      ASSERT_EQ(shownOn(document, step + 1), still) << step;
    }
    ASSERT_EQ(shownOn(document, kHandout), shownOn(document, figure.steps().last + 1));
  });
}

TEST(Export, TexKnowsEveryCharacterOfAFigure) {
  forAllSeeds(100, [](Random& random) {
    const Illustration figure = randomFigure(random, 12);
    for (const Mark& mark : figure.at(random.between(0, figure.steps().last))) {
      const auto* text = std::get_if<Text>(&mark);
      if (text == nullptr || text->text.find('?') != std::string::npos) continue;
      EXPECT_THAT(texEscaped(text->text), Not(HasSubstr("?"))) << text->text;
    }
  });
}

TEST(Export, TextStaysText) {
  const Scene scene{Text{{}, "</text><b>&\x01", {14, kLightPalette.text}}};
  const std::string svg = writeSvg(scene, {10, 10}, "a<b");
  EXPECT_THAT(svg, HasSubstr("<title>a&lt;b</title>"));
  EXPECT_THAT(svg, HasSubstr(">&lt;/text&gt;&lt;b&gt;&amp; </text>"));
  EXPECT_EQ(texEscaped("\\x{5%}_#$&\né"), "$\\backslash$x$\\{$5\\%$\\}$\\_\\#\\$\\&?é");
  EXPECT_EQ(texEscaped("Ωβ₁"), R"($\Omega$$\beta$$_1$)");
  EXPECT_EQ(texEscaped("中ę"),
            R"(\ifdefined\Umathchar{}中\else{}?\fi{}\ifdefined\Umathchar{}ę\else{}e\fi{})");
}

}  // namespace
}  // namespace faultwalk::testing
