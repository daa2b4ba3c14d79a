/** Checks the server's facts once, so that no rule has to. A part that is malformed is left out. */
import {
  type CallFacts,
  type Declared,
  type Facts,
  type MissingModule,
  type Operand,
  RELATIONS,
  type RefusedLayout,
  type ResultFacts,
  SETTER_KINDS,
  SETTER_ORDERS,
  type Shape,
  TRUTH_TESTS,
  type TruthTest,
  UNSET_REASONS,
  type Unencodable,
  type UnsetLayout,
  type UnsetVariable,
  USES,
} from '../diagnostics/facts';
import { asList, asNumber, asOneOf, asRecord, asText, isRecord } from '../utils/json';
import { readLabelledPlace, readPlace } from './readPlaces';

type Fields = Record<string, unknown>;

const ifRecord = <T>(value: unknown, read: (fields: Fields) => T) => (isRecord(value) ? read(value) : undefined);
const ifTexts = (value: unknown) => (Array.isArray(value) ? asList(value, asText) : undefined);
const text = (value: unknown) => asText(value) ?? '';
const readEnd = ({ id, prop }: Fields) => ({ id: text(id), prop: text(prop) });

function readTexts(fields: Fields): Record<string, string> {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, text(value)]));
}

function readShape(shape: Fields): Shape {
  return {
    type: text(shape.type),
    library: text(shape.library),
    text: text(shape.text),
    name: asText(shape.name),
    length: asNumber(shape.length),
    keys: ifTexts(shape.keys),
    keyTypes: ifTexts(shape.keyTypes),
    dtypes: ifTexts(shape.dtypes),
    members: ifTexts(shape.members),
    first: ifRecord(shape.first, (first) => readShape({ ...first, first: undefined })),
    attributes: ifTexts(shape.attributes),
    parameters: ifRecord(shape.parameters, readTexts),
  };
}

export function readCall(value: unknown): CallFacts | undefined {
  return ifRecord(value, (call) => ({
    trigger: asList(call.trigger, asText),
    arguments: asList(call.arguments, asRecord).map((argument) => ({
      name: text(argument.name),
      value: text(argument.value),
      role: text(argument.role),
      source: text(argument.source),
      shape: ifRecord(argument.shape, readShape),
      end: ifRecord(argument.end, readEnd),
      isPattern: argument.isPattern === true,
    })),
    unfitSignature: ifRecord(call.unfitSignature, ({ parameters, keywords }) => ({
      parameters: asList(parameters, asText),
      keywords: asList(keywords, asText),
    })),
  }));
}

function readOperand(operand: Fields): Operand {
  const use = asRecord(operand.use);
  return {
    code: text(operand.code),
    value: ifRecord(operand.value, readShape),
    use: {
      kind: asOneOf(use.kind, USES) ?? 'other',
      name: asText(use.name),
      key: ifRecord(use.key, readShape),
      isFailing: use.isFailing === true,
      isInDivisor: use.isInDivisor === true,
      openParameters: Array.isArray(use.openParameters)
        ? asList(use.openParameters, asRecord).map((one) => ({
            name: text(one.name),
            isRequired: one.isRequired === true,
          }))
        : undefined,
    },
    resultOf: ifRecord(operand.resultOf, (call) => ({ method: text(call.method), isInPlace: call.isInPlace === true })),
    origins: asList(operand.origins, asRecord).map(({ argument, relation, trail }) => ({
      argument: text(argument),
      relation: asOneOf(relation, RELATIONS) ?? 'made',
      trail: asList(trail, readPlace),
    })),
  };
}

function readTruthTest(test: Fields): TruthTest | undefined {
  const kind = asOneOf(test.kind, TRUTH_TESTS);
  const [code, subject, rowByRow] = [text(test.code), text(test.subject), asText(test.rowByRow)];
  return (
    kind && {
      kind,
      code,
      subject,
      rowByRow,
      hasRows: test.hasRows === true,
      isCondition: test.isCondition === true,
      isSubjectTest: test.isSubjectTest === true,
    }
  );
}

function readUnsetVariable(variable: Fields): UnsetVariable {
  return {
    name: text(variable.name),
    line: asNumber(variable.line) ?? 0,
    outside: asOneOf(variable.outside, ['global', 'builtin'] as const),
    isUpdate: variable.isUpdate === true,
    loopLine: asNumber(variable.loopLine),
    setters: asList(variable.setters, asRecord).map((setter) => ({
      line: asNumber(setter.line) ?? 0,
      kind: asOneOf(setter.kind, SETTER_KINDS) ?? 'assignment',
      order: asOneOf(setter.order, SETTER_ORDERS) ?? 'earlier',
      block: ifRecord(setter.block, ({ keyword, line }) => ({ keyword: text(keyword), line: asNumber(line) ?? 0 })),
    })),
  };
}

function readResult(result: Fields): ResultFacts {
  return {
    value: readShape(asRecord(result.value)),
    line: asNumber(result.line),
    isMulti: result.isMulti === true,
    wantedKeys: ifTexts(result.wantedKeys),
    wanted: asList(result.wanted, (count) => asNumber(count) ?? null),
    given: asList(result.given, (count) => (count === 'skipped' ? count : (asNumber(count) ?? null))),
  };
}

function readUnencodable(bad: Fields): Unencodable {
  return {
    type: text(bad.type),
    repr: text(bad.repr),
    path: asList(bad.path, asText),
    places: asList(bad.places, readLabelledPlace),
    output: ifRecord(bad.output, readEnd),
    prop: asText(bad.prop),
    badKey: asText(bad.badKey),
    badKeyType: asText(bad.badKeyType),
    callable: asText(bad.callable),
    isCircular: bad.isCircular === true,
    isFromSetProps: bad.isFromSetProps === true,
  };
}

function readServedPage(page: Fields): Declared['page'] {
  const place = readPlace(page.place);
  const routingInputs = asList(page.routingInputs, asText);
  return place && { function: text(page.function), place, isVisit: page.isVisit !== false, routingInputs };
}

function readDeclared({ page, repeatedId, template }: Fields): Declared {
  return {
    page: readServedPage(asRecord(page)),
    repeatedId: ifRecord(repeatedId, ({ id, types, places }) => ({
      id: text(id),
      types: asList(types, asText),
      places: asList(places, readLabelledPlace),
    })),
    template: readPlace(template),
  };
}

function readUnsetLayout(unset: Fields): UnsetLayout | undefined {
  const reason = asOneOf(unset.reason, UNSET_REASONS);
  return reason && { reason, owner: text(unset.owner), name: text(unset.name), place: readPlace(unset.place) };
}

function readRefusedLayout(refused: Fields): RefusedLayout {
  return {
    unset: ifRecord(refused.unset, readUnsetLayout),
    value: ifRecord(refused.value, readShape),
    position: asNumber(refused.position),
    function: asText(refused.function),
    place: readPlace(refused.place),
  };
}

function readMissingModule(missing: Fields): MissingModule {
  return {
    name: text(missing.name),
    python: text(missing.python),
    available: asList(missing.available, asText),
    own: asList(missing.own, asText),
    appFolder: text(missing.appFolder),
    below: asList(missing.below, asText),
  };
}

export function readFacts(value: unknown): Facts {
  const facts = asRecord(value);
  return {
    expression: ifRecord(facts.expression, ({ code, operands, names, truthTest, unsetVariable, hasTupleKey }) => ({
      truthTest: ifRecord(truthTest, readTruthTest),
      unsetVariable: ifRecord(unsetVariable, readUnsetVariable),
      hasTupleKey: hasTupleKey === true,
      names: ifTexts(names),
      code: asText(code),
      operands: asList(operands, asRecord).map(readOperand),
    })),
    owner: ifRecord(facts.owner, readShape),
    raiser: ifRecord(facts.raiser, readShape),
    unreadableJson: asText(facts.unreadableJson),
    missingModule: ifRecord(facts.missingModule, readMissingModule),
    result: ifRecord(facts.result, readResult),
    unencodable: ifRecord(facts.unencodable, readUnencodable),
    declared: ifRecord(facts.declared, readDeclared),
    refusedLayout: ifRecord(facts.refusedLayout, readRefusedLayout),
    versions: ifRecord(facts.versions, readTexts),
  };
}
