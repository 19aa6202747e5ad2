// Selects the props that are passed to the root DOM element. This is an allowlist, so that the
// options of any HOC, including a user's own, stay out of the DOM.
import { pick } from '../util/objects'

const ATTRIBUTES =
  'accessKey|autoCapitalize|autoCorrect|autoFocus|className|contentEditable|dir|draggable|' +
  'enterKeyHint|exportparts|hidden|id|inert|inputMode|item(ID|Prop|Ref|Scope|Type)|lang|part|' +
  'popover|role|slot|spellCheck|style|suppress(ContentEditable|Hydration)Warning|tabIndex|title|' +
  'translate|(aria|data)-.+'

/** `onScrollEnd` and `onProgress` are left out: the paginator has its own props of those names. */
const EVENTS =
  '(Aux|Double)?Click|ContextMenu|Mouse(Down|Up|Move|Enter|Leave|Over|Out)|Wheel|Scroll|' +
  'Pointer(Down|Up|Move|Enter|Leave|Over|Out|Cancel)|(Got|Lost)PointerCapture|' +
  'Touch(Start|Move|End|Cancel)|Drag(Start|End|Enter|Exit|Leave|Over)?|Drop|Key(Down|Up|Press)|' +
  'Focus|Blur|Copy|Cut|Paste|Composition(Start|Update|End)|(Before)?(Input|Toggle)|Change|Select|' +
  'Submit|Reset|Invalid|Load(Start|edData|edMetadata)?|Error|Abort|Animation(Start|Iteration|End)|' +
  'Transition(Run|Start|End|Cancel)|CanPlay(Through)?|Play(ing)?|Pause|Ended|Emptied|Encrypted|' +
  'Seek(ed|ing)|Stalled|Suspend|Waiting|TimeUpdate|(Duration|Rate|Volume)Change'

const ROOT_PROP = /* @__PURE__ */ new RegExp(`^(${ATTRIBUTES}|on(${EVENTS})(Capture)?)$`)

export const rootPropsOf = (props: object): object => pick(props, ([name]) => ROOT_PROP.test(name))
