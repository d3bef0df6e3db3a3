// Any text as LaTeX that needs no package.

#include "draw/exports/tikz.hpp"
#include "model/math_names.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// Each of these characters, and at the same place what stands for it.
constexpr std::u32string_view kSymbols =
    U"\\{}<>|~^\"ℓ≤≥≠≈−×·√∞′″²←→…–—‘’“”"
    U"«»‹›„\u00A0\u202F\u2009\u2011°§¶±÷½¹³ⁿºª•↔⇒⇔∈∉⊂⊆∪∩∅∀∃⌊⌋⌈⌉¡¿";
constexpr std::string_view kTheirCommands =
    R"($\backslash$ $\{$ $\}$ $<$ $>$ $|$ $\sim$ \^{} '' $\ell$ $\le$ $\ge$ $\ne$ $\approx$ $-$ )"
    R"($\times$ $\cdot$ $\surd$ $\infty$ $'$ $''$ $^2$ $\gets$ $\to$ \dots{} -- --- ` ' `` '' )"
    R"(\raisebox{.2ex}{$\scriptscriptstyle\ll$} \raisebox{.2ex}{$\scriptscriptstyle\gg$} )"
    R"(\raisebox{.2ex}{$\scriptscriptstyle<$} \raisebox{.2ex}{$\scriptscriptstyle>$} ,\kern0pt, )"
    R"(~ \,{} \,{} \mbox{-} $^\circ$ $\mathsection$ $\mathparagraph$ $\pm$ $\div$ $\frac12$ )"
    R"($^1$ $^3$ $^n$ $^o$ $^a$ $\bullet$ $\leftrightarrow$ $\Rightarrow$ $\Leftrightarrow$ )"
    R"($\in$ $\notin$ $\subset$ $\subseteq$ $\cup$ $\cap$ $\emptyset$ $\forall$ $\exists$ )"
    R"($\lfloor$ $\rfloor$ $\lceil$ $\rceil$ !` ?`)";

/// From U+0391 and from U+03B1. A capital that looks Latin has no command.
constexpr std::string_view kGreekCapitals =
    R"(A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X )"
    R"(\Psi \Omega)";
constexpr std::string_view kGreekLetters =
    R"(\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi )"
    R"(o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega)";

/// LaTeX's default fonts have the Latin letters with accents, but no ogonek and few with a bar.
constexpr std::u32string_view kLackingLetters = U"ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
constexpr std::string_view kTheirBases = "DdPpAaDdEeHhIikLlnNnTtUu";

/// Empty if pdfLaTeX has no such character.
std::string inPdfLatex(char32_t c) {
  if (const size_t at = kSymbols.find(c); at != kNowhere)
    return concat(split(kTheirCommands, ' ')[at]);
  if (c >= U'Α' && c <= U'Ω') return concat('$', split(kGreekCapitals, ' ')[c - U'Α'], '$');
  if (c >= U'α' && c <= U'ω') return concat('$', split(kGreekLetters, ' ')[c - U'α'], '$');
  if (plainOf(c) != 0) return concat("$_", plainOf(c), '$');
  const bool accented = (c >= U'À' && c <= U'ž') || (c >= U'Ș' && c <= U'ț');
  if ((c < U' ' || c > U'~') && (!accented || kLackingLetters.find(c) != std::string::npos))
    return "";
  std::string tex = std::u32string_view(U"#$%&_").find(c) != std::string::npos ? "\\" : "";
  appendCodePoint(tex, c);
  return tex;
}

/// TeX makes one sign of `--`, of two quotes, and of a backtick after `!` or `?`.
bool wouldJoin(std::string_view before, std::string_view after) {
  if (before.empty() || after.empty()) return false;
  constexpr std::string_view kPairs = "-- '' `` !` ?`";
  return before.back() != ' ' && after.front() != ' ' &&
         kPairs.find(concat(before.back(), after.front())) != kNowhere;
}

}  // namespace

std::string texEscaped(std::string_view text) {
  std::string tex;
  while (!text.empty()) {
    const char32_t c = takeCodePoint(text);
    if (const std::string known = inPdfLatex(c); !known.empty() || c < 0xA0) {
      if (wouldJoin(tex, known)) tex += "{}";
      tex += known.empty() ? "?" : known;
      continue;
    }
    // XeLaTeX and LuaLaTeX take the character itself.
    const size_t letter = kLackingLetters.find(c);
    tex += R"(\ifdefined\Umathchar{})";
    appendCodePoint(tex, c);
    tex +=
        concat(R"(\else{})", letter == std::string::npos ? '?' : kTheirBases[letter], R"(\fi{})");
  }
  return tex;
}

}  // namespace faultwalk
