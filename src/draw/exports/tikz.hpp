#pragma once

// Whole LaTeX documents, each with one tikzpicture that needs nothing from their preamble.

#include "draw/scene.hpp"

namespace faultwalk {

/// One page as large as the picture.
std::string writeTikz(const Scene& scene, Point size);

/// A Beamer frame with an overlay for each scene. A shape that stays is written once.
/// A handout has the last scene.
class BeamerFrame {
 public:
  /// Throws InputError once the frame is more than pdflatex can take.
  void add(const Scene& scene);
  std::string write(Point size) const;

 private:
  struct Shape {
    std::string command;
    /// The overlays that show it, from 1.
    int first = 0;
    int last = 0;
  };

  std::vector<Shape> shapes_;  ///< in the order of painting
  std::string colours_;
  int overlays_ = 0;
  size_t bytes_ = 0;
};

/// Plain text as pdflatex must be given it.
std::string texEscaped(std::string_view text);

}  // namespace faultwalk
