#pragma once

#include <list>

#include "workspace/document.hpp"
#include "workspace/feature.hpp"
#include "workspace/overheads.hpp"

namespace faultwalk {

struct Message {
  /// A button beside the text.
  struct Offer {
    const char* name;
    const char* label;
    const char* hint;
    Command command;
  };

  std::string text;
  /// An error, which left the state as it was; otherwise a notice.
  bool isError = false;
  /// The link that an error is about, so that the user can mend it.
  std::string refusedLink = {};
  std::optional<Offer> offer = {};
  /// If not empty, the screen shows this in place of `text`.
  std::string brief = {};
};

struct Searches {
  JobQueue queue;
  Overheads overheads;
  /// A feature waits for work that the shell does outside the queue. Cleared before `follow`.
  bool inShell = false;
};

/// The first tab, on which the page opens, and which shows the main document.
inline constexpr View kHomeView{};

/// The documents, one of which is open, with the features and the searches. Views get it as const,
/// and change it only by sending a Command.
///
/// Each link belongs to one document: to that which a feature claims it for, or else to the main
/// one.
class Workspace {
 public:
  /// Opens on `link`; on the example if that has no scenario, or a bad one.
  explicit Workspace(const std::string& link, Features features = {});

  /// Runs a command, and lets the features follow. Bad input changes nothing but the message.
  void apply(const Command& command);
  /// Counts the commands.
  int revision() const { return revision_; }
  /// Lets time pass.
  void advance(double seconds);
  /// The seconds that `advance` has let pass.
  double clock() const { return clock_; }
  /// Takes a worker's report.
  void receive(int searchId, const std::string& report);

  /// In the order in which they were last open.
  const std::list<Document>& documents() const { return documents_; }
  /// Null if there is none of that name yet.
  const Document* documentNamed(std::string_view name) const;
  const Document& mainDocument() const { return *documentNamed(""); }
  /// The open one. The functions below are short for its own.
  const Document& document() const { return documents_.back(); }
  bool showsMain() const { return document().name().empty(); }

  const Trial& trial() const { return document().trial(); }
  const Scenario& scenario() const { return document().scenario(); }
  const Trial* rival() const { return document().rival(); }
  const Trial* undecided() const { return document().undecided(); }
  const Timeline& timeline() const { return document().timeline(); }
  const Presentation& shown() const { return document().shown(); }
  WholeLink link() const { return document().link(); }
  const History& history() const { return document().history(); }
  /// The step within the scenario's own walk, which may end before a rival's.
  int step() const { return std::min(timeline().step(), trial().cost()); }

  /// A walk that the user steers, if one is shown in place of the algorithm's.
  const Trial* played() const { return played_; }
  /// The overhead of the present algorithm, as far as it is known.
  const Finding& overhead() const { return credited_ ? *credited_ : overhead_; }
  /// Whether the walk is a list of moves, with no algorithm behind it that could have an overhead.
  bool showsRecording() const;

  /// Whether the page was opened without a scenario, and so most likely by a newcomer.
  bool greets() const { return greets_; }
  /// A map of the user's own from before the page was reloaded; see own_map.hpp.
  const std::optional<Link>& storedOwnMap() const { return storedOwnMap_; }
  const std::optional<Message>& message() const { return message_; }
  const std::vector<std::string>& notices() const { return notices_; }
  const Searches& searches() const { return searches_; }
  /// The search that a worker should be running.
  const std::optional<Search>& search() const { return searches_.queue.running(); }

  const Features& features() const { return features_; }
  template <class State>
  const State& feature() const {
    for (const auto& each : features_)
      if (each->kind() == &State::kKind) return static_cast<const State&>(*each);
    throw std::logic_error("the workspace was opened without this feature");
  }
  /// One kind of part, of all the features, in the order of their list.
  template <class Part>
  std::vector<Part> parts(std::vector<Part> FeatureParts::*kind) const {
    std::vector<Part> all;
    for (const auto& each : features_)
      for (const Part& part : each->parts().*kind) all.push_back(part);
    return all;
  }

  // The rest is for commands and features.

  template <class State>
  State& feature() {
    return const_cast<State&>(std::as_const(*this).feature<State>());
  }
  Document& document() { return documents_.back(); }
  Timeline& timeline() { return document().timeline(); }
  Searches& searches() { return searches_; }

  // These four show a link in the document to which it belongs, and open that. They throw before
  // they have changed anything.

  /// The user's own change: a step to undo.
  void edit(const WholeLink& next);
  /// The same for what the user did not make, such as a link or an answer.
  void give(const WholeLink& next);
  /// What follows from the last step, and is undone with it.
  void replace(const WholeLink& next);
  /// Opens that document as it was left. Only one without work starts afresh on `opening`.
  void visit(const Link& opening);
  // A plain link leaves the document's extra keys as they are.
  void edit(const Link& next) { edit(withExtras(next)); }
  void give(const Link& next) { give(withExtras(next)); }
  void replace(const Link& next) { replace(withExtras(next)); }

  /// Opens a document as it was left.
  void resume(const std::string& name);
  /// Drops a document with its history. The main one takes its place if it was open.
  void forget(const std::string& name);
  /// Drops all documents, and makes a main one.
  void beginWith(const Link& main);
  /// Makes the document of `link` afresh, behind the open one. Does nothing if it is the open one.
  Document* putBehind(WholeLink link);
  void undo();
  void redo();

  /// From `Feature::follow`, and good until the next.
  void showPlayed(const Trial& walk) { played_ = &walk; }
  /// From there too: the recorded walk is that of an algorithm with this overhead.
  void creditWalk(const Finding& overhead) { credited_ = overhead; }

  void setGreets(bool greets) { greets_ = greets; }
  void storeOwnMap(const Link& link) { storedOwnMap_ = link; }
  void say(Message message) { message_ = std::move(message); }
  void dismissMessage() { message_.reset(); }
  void setNotices(std::vector<std::string> notices) { notices_ = std::move(notices); }
  void cancelSearches();

 private:
  /// Null for a link of the main document.
  Feature* ownerOf(const WholeLink& link) const;
  std::string documentOf(const WholeLink& link) const;
  WholeLink withExtras(const Link& link) const;
  /// Lets its owner admit `link`, and gives the name of its document.
  std::string route(WholeLink& link) const;
  std::list<Document>::iterator find(const std::string& name);
  void show(WholeLink next, void (Document::*change)(WholeLink));
  void open(std::list<Document>::iterator document);
  void clearMessage();
  void letFeaturesFollow();

  Features features_;
  std::list<Document> documents_;
  int revision_ = 0;
  double clock_ = 0;
  /// For `Feature::follow`.
  bool changed_ = false;

  const Trial* played_ = nullptr;
  Finding overhead_;
  std::optional<Finding> credited_;
  bool greets_ = false;
  std::optional<Link> storedOwnMap_;
  std::optional<Message> message_;
  std::vector<std::string> notices_;
  Searches searches_;
};

}  // namespace faultwalk
