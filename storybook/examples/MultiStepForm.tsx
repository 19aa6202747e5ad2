import {
  useEffect,
  useId,
  useRef,
  useState,
  type InputHTMLAttributes,
  type ReactElement,
  type SyntheticEvent,
} from 'react'
import { Carousel, Dots, NextButton, PaginatorProvider, PrevButton } from 'snappy-scroll-paginator'
import './MultiStepForm.css'

const EMPTY = { name: '', email: '', street: '', postcode: '', city: '' }
type Values = typeof EMPTY

interface Field {
  name: keyof Values
  label: string
  /** What a valid value looks like, and the message for any other value. */
  pattern: RegExp
  error: string
  input: InputHTMLAttributes<HTMLInputElement>
}

const STEPS: { name: string; title: string; fields: Field[] }[] = [
  {
    name: 'Contact',
    title: 'Who is it for?',
    fields: [
      {
        name: 'name',
        label: 'Full name',
        pattern: /\S/,
        error: 'Enter your name.',
        input: { autoComplete: 'name' },
      },
      {
        name: 'email',
        label: 'Email',
        pattern: /^[^\s@]+@[^\s@]+\.[^\s@]+$/,
        error: 'Enter an email address like name@example.com.',
        input: { type: 'email', autoComplete: 'email' },
      },
    ],
  },
  {
    name: 'Address',
    title: 'Where should we send it?',
    fields: [
      {
        name: 'street',
        label: 'Street and number',
        pattern: /\S/,
        error: 'Enter your street and number.',
        input: { autoComplete: 'address-line1' },
      },
      {
        name: 'postcode',
        label: 'Postcode',
        pattern: /^[a-z\d][a-z\d -]{2,9}$/i,
        error: 'Enter a postcode of 3 to 10 letters or digits.',
        input: { autoComplete: 'postal-code' },
      },
      {
        name: 'city',
        label: 'Town or city',
        pattern: /\S/,
        error: 'Enter your town or city.',
        input: { autoComplete: 'address-level2' },
      },
    ],
  },
  { name: 'Review', title: 'Is everything right?', fields: [] },
]
const LAST = STEPS.length - 1
const LABELS = {
  dots: 'Steps',
  page: (index: number, count: number) => `Step ${index + 1} of ${count}: ${STEPS[index].name}`,
}

function Steps({ onSend }: { onSend: (values: Values) => void }): ReactElement {
  const id = useId()
  const root = useRef<HTMLDivElement>(null)
  const stepList = useRef<HTMLDivElement>(null)
  const [page, setPage] = useState(0)
  const [values, setValues] = useState(EMPTY)
  // The fields that were invalid at the last refusal. Only these show an error.
  const [refusal, setRefusal] = useState({ count: 0, fields: [] as Field[] })

  const isInvalid = ({ name, pattern }: Field): boolean => !pattern.test(values[name].trim())
  const firstInvalidStep = STEPS.findIndex(({ fields }) => fields.some(isInvalid))
  const furthestStep = firstInvalidStep < 0 ? LAST : firstInvalidStep

  function showStep(step: number): void {
    setPage(step)
    // In a short window, the top of the new step may have been scrolled out of view.
    stepList.current?.scrollIntoView({ block: 'nearest' })
  }

  function showErrors(): void {
    // The End key and the step list can skip ahead, so the invalid step may be a later one.
    setPage(furthestStep)
    setRefusal({ count: refusal.count + 1, fields: STEPS[furthestStep].fields.filter(isInvalid) })
  }

  // Focus the field once its error has rendered, so that a screen reader reads the two together.
  useEffect(() => {
    root.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [refusal])

  function onSubmit(event: SyntheticEvent, step: number): void {
    event.preventDefault()
    if (step === LAST) onSend(values)
  }

  function renderField(field: Field): ReactElement {
    const { name, label, error, input } = field
    const hasError = refusal.fields.includes(field) && isInvalid(field)
    return (
      <div key={name} className="wizard-field">
        <label htmlFor={`${id}-${name}`}>{label}</label>
        <input
          {...input}
          id={`${id}-${name}`}
          name={name}
          required
          value={values[name]}
          onChange={({ target: { value } }) => setValues((old) => ({ ...old, [name]: value }))}
          aria-invalid={hasError}
          aria-describedby={hasError ? `${id}-${name}-error` : undefined}
        />
        <p id={`${id}-${name}-error`}>{hasError && error}</p>
      </div>
    )
  }

  const summary = (
    <dl>
      {STEPS.flatMap(({ fields }) => fields).map(({ name, label }) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd>{values[name]}</dd>
        </div>
      ))}
    </dl>
  )

  return (
    <PaginatorProvider>
      <Dots
        ref={stepList}
        className="wizard-steps"
        renderDot={({ index }) => `${index + 1}. ${STEPS[index].name}`}
      />
      <Carousel
        ref={root}
        className="wizard-pages"
        role="group"
        aria-label="Catalogue request"
        aria-roledescription="multi-step form"
        labels={LABELS}
        page={page}
        onPaginate={showStep}
        canPaginate={(to) => to <= furthestStep}
        onRefuse={showErrors}
        autoHeight
        // The mouse selects text. A finger and a trackpad still swipe.
        drag={false}
      >
        {STEPS.map(({ name, title, fields }, step) => (
          <form
            key={name}
            aria-labelledby={`${id}-title-${step}`}
            inert={step !== page}
            noValidate
            onSubmit={(event) => onSubmit(event, step)}
          >
            <h2 id={`${id}-title-${step}`}>{title}</h2>
            {step === LAST ? summary : fields.map(renderField)}
            <div className="wizard-actions">
              {step > 0 && <PrevButton>Back</PrevButton>}
              {/* Enter in a field clicks the submit button of its form. */}
              {step === LAST ? (
                <button type="submit">Send request</button>
              ) : (
                <NextButton type="submit">Continue</NextButton>
              )}
            </div>
          </form>
        ))}
      </Carousel>
      <div className="wizard-alert" role="alert">
        {/* A new key makes a new node, so a repeated message is announced again. */}
        {refusal.fields.some(isInvalid) && (
          <p key={refusal.count}>{refusal.fields.map(({ error }) => error).join(' ')}</p>
        )}
      </div>
    </PaginatorProvider>
  )
}

function Confirmation({ values }: { values: Values }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [])
  return (
    <div className="wizard-done">
      <h2 ref={heading} tabIndex={-1}>
        Thank you, {values.name}
      </h2>
      <p>This is a demo, so nothing was sent to {values.city}.</p>
    </div>
  )
}

export default function MultiStepForm(): ReactElement {
  const [sent, setSent] = useState<Values>()
  return (
    <div className="wizard">
      {sent ? <Confirmation values={sent} /> : <Steps onSend={setSent} />}
    </div>
  )
}
