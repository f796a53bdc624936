// Generated from ../schemas by scripts/validators.mjs. Do not edit.
"use strict";export const validateDefinition=S;const c={$schema:"http://json-schema.org/draft-07/schema#",$id:"definition.json",title:"A dowser study definition",type:"objec\
t",required:["space"],additionalProperties:!1,properties:{name:{type:"string"},space:{description:'the parameters by name, as in { width: { type: "float", low: \
1, high: 9 } }',type:"object",minProperties:1,maxProperties:1e3,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{$ref:"#/definitions/parameter"}},
objectives:{description:'a direction for each metric, as in { cost: "minimize" }',type:"object",minProperties:1,maxProperties:8,propertyNames:{$ref:"#/definitio\
ns/name"},additionalProperties:{if:{type:"object"},then:{type:"object",required:["target"],additionalProperties:!1,properties:{target:{type:"number"}}},else:{description:'\
one of "minimize", "maximize", or a target, as in { target: 7.4 }',enum:["minimize","maximize"]}}},derived:{description:'derived metrics by name, as in { cost: \
{ formula: "0.3 * energy" } }',type:"object",maxProperties:500,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{$ref:"#/definitions/derived"}},constraints:{
description:"limits for each metric, as in { stress: { max: 250 } }",type:"object",maxProperties:200,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{
description:"min, max or both, as in { max: 250 }",type:"object",additionalProperties:!1,properties:{min:{type:"number"},max:{type:"number"}}}},require:{description:'\
a list of conditions, as in ["a + b <= 10"]',type:"array",maxItems:200,items:{type:"string"}},candidates:{description:'a list of at least one design, as in [{ w\
idth: 2, alloy: "steel" }]',type:"array",minItems:1,maxItems:1e6,items:{description:"a value for each parameter, by name",type:"object"}},budget:{description:"a\
 whole number of at least 1, or with a fidelity any cost above 0",type:"number",exclusiveMinimum:0,maximum:1e15},seed:{type:"number"},algorithm:{description:'a \
name, or a name with options, as in { name: "hdea", populationSize: 40 }',type:["string","object"],required:["name"],properties:{name:{type:"string"}}},noise:{description:"\
true, or a standard deviation for each noisy metric, as in { yield: 0.5 }",type:["boolean","object"],additionalProperties:{description:"true, false or a standar\
d deviation",type:["boolean","number"],minimum:0}},units:{description:'a unit for each metric, as in { energy: "kWh" }',type:"object",propertyNames:{$ref:"#/def\
initions/name"},additionalProperties:{type:"string"}},labels:{description:'a label for each metric, as in { eui: "Energy use intensity" }',type:"object",propertyNames:{
$ref:"#/definitions/name"},additionalProperties:{type:"string"}},stop:{description:"any of target, stall and deadline, as in { stall: 40 }",type:"object",additionalProperties:!1,
properties:{target:{type:"number"},stall:{description:"a whole number of trials, at least 1",type:"integer",minimum:1},deadline:{description:'a time such as "20\
30-01-31T18:00:00Z"',type:["string","number"],pattern:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"}}}},definitions:{name:{description:"a name of 1 to 200 char\
acters on one line, other than __proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},derived:{description:"{ formula }, { series, reduce } or { series, m\
easured, error }",type:"object",allOf:[{additionalProperties:!1,properties:{formula:{description:'a formula as text, as in "0.3 * energy"',type:"string"},series:{
$ref:"#/definitions/name"},reduce:{enum:["mean","sum","min","max","first","last"]},measured:{description:"a list of at least one number, with null for a gap",type:"\
array",minItems:1,maxItems:1e6,items:{description:"a finite number, or null for a gap",type:["number","null"]}},error:{enum:["rmse","cvrmse","nmbe","mae","max"]},
weights:{description:"a list with a weight for each measured value",type:"array",maxItems:1e6,items:{description:"a number of at least 0",type:["number","null"],
minimum:0}},fittedParameters:{type:"integer",minimum:0}}},{if:{required:["formula"]},then:{additionalProperties:!1,properties:{formula:!0}},else:{if:{required:[
"reduce"]},then:{required:["series"],additionalProperties:!1,properties:{series:{description:"the name of a series that results report"},reduce:!0}},else:{required:[
"series","measured","error"],properties:{series:{description:"the name of a series that results report, or else a formula"},measured:{description:"the data to c\
ompare the series with, or else reduce"},error:{description:'one of "rmse", "cvrmse", "nmbe", "mae", "max"'}}}}}]},value:{description:"text, a finite number, tr\
ue or false",type:["string","number","boolean"]},values:{description:"a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definiti\
ons/value"}},parameter:{description:'a type and its range, as in { type: "float", low: 1, high: 9 }',type:"object",allOf:[{required:["type"],properties:{type:{enum:[
"float","int","choice","ordinal","fixed","fidelity"]},label:{type:"string"},unit:{type:"string"},when:{description:'a condition as text, as in "layers >= 2"',type:"\
string"},otherwise:{$ref:"#/definitions/value"}}},{if:{properties:{type:{enum:["float","int"]}}},then:{required:["low","high"],additionalProperties:!1,properties:{
type:!0,label:!0,unit:!0,when:!0,otherwise:!0,low:{type:"number"},high:{type:"number"},step:{description:"a number above 0",type:"number",exclusiveMinimum:0},log:{
type:"boolean"}}}},{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,
values:{$ref:"#/definitions/values"},descriptors:{description:"a list of numbers for each value, as in { water: [80.1, 100] }",type:"object",additionalProperties:{
description:"a list of at least one number",type:"array",minItems:1,maxItems:1e4,items:{type:"number"}}}}}},{if:{properties:{type:{const:"ordinal"}}},then:{required:[
"values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,values:{$ref:"#/definitions/values"},log:{type:"boolean"}}}},{if:{properties:{
type:{const:"fidelity"}}},then:{required:["values","costs"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,values:{$ref:"#/definitions/values"},costs:{
description:"a list with the cost of a trial at each value, as in [0.1, 1]",type:"array",maxItems:10,items:{description:"a number above 0",type:"number",exclusiveMinimum:0,
maximum:1e15}}}}},{if:{properties:{type:{const:"fixed"}}},then:{required:["value"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,
value:{$ref:"#/definitions/value"}}}}]}}},G={description:"a name of 1 to 200 characters on one line, other than __proto__",type:"string",pattern:"^(?!__proto__$\
).{1,200}$"},je=Object.prototype.hasOwnProperty,Pe=new RegExp("^(?!__proto__$).{1,200}$","u"),xe=new RegExp("^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$","u"),
b={description:'a type and its range, as in { type: "float", low: 1, high: 9 }',type:"object",allOf:[{required:["type"],properties:{type:{enum:["float","int","c\
hoice","ordinal","fixed","fidelity"]},label:{type:"string"},unit:{type:"string"},when:{description:'a condition as text, as in "layers >= 2"',type:"string"},otherwise:{
$ref:"#/definitions/value"}}},{if:{properties:{type:{enum:["float","int"]}}},then:{required:["low","high"],additionalProperties:!1,properties:{type:!0,label:!0,
unit:!0,when:!0,otherwise:!0,low:{type:"number"},high:{type:"number"},step:{description:"a number above 0",type:"number",exclusiveMinimum:0},log:{type:"boolean"}}}},
{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,values:{$ref:"\
#/definitions/values"},descriptors:{description:"a list of numbers for each value, as in { water: [80.1, 100] }",type:"object",additionalProperties:{description:"\
a list of at least one number",type:"array",minItems:1,maxItems:1e4,items:{type:"number"}}}}}},{if:{properties:{type:{const:"ordinal"}}},then:{required:["values"],
additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,values:{$ref:"#/definitions/values"},log:{type:"boolean"}}}},{if:{properties:{
type:{const:"fidelity"}}},then:{required:["values","costs"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,values:{$ref:"#/definitions/values"},costs:{
description:"a list with the cost of a trial at each value, as in [0.1, 1]",type:"array",maxItems:10,items:{description:"a number above 0",type:"number",exclusiveMinimum:0,
maximum:1e15}}}}},{if:{properties:{type:{const:"fixed"}}},then:{required:["value"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,when:!0,otherwise:!0,
value:{$ref:"#/definitions/value"}}}}]},ke={description:"text, a finite number, true or false",type:["string","number","boolean"]},Oe={description:"a list of at\
 least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definitions/value"}};function pe(r,{instancePath:t="",parentData:ye,parentDataProperty:he,
rootData:se=r}={}){let s=null,e=0;if(e===0)if(Array.isArray(r)){if(r.length>1e4)return pe.errors=[{instancePath:t,schemaPath:"#/maxItems",keyword:"maxItems",params:{
limit:1e4},schema:1e4,parentSchema:Oe,data:r}],!1;if(r.length<1)return pe.errors=[{instancePath:t,schemaPath:"#/minItems",keyword:"minItems",params:{limit:1},schema:1,
parentSchema:Oe,data:r}],!1;{var o=!0;const _=r.length;for(let $=0;$<_;$++){let K=r[$];const x=e;if(typeof K!="string"&&!(typeof K=="number"&&isFinite(K))&&typeof K!=
"boolean")return pe.errors=[{instancePath:t+"/"+$,schemaPath:"#/definitions/value/type",keyword:"type",params:{type:ke.type},schema:ke.type,parentSchema:ke,data:K}],
!1;var o=x===e;if(!o)break}}}else return pe.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"array"},schema:Oe.type,parentSchema:Oe,data:r}],
!1;return pe.errors=s,e===0}function F(r,{instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.
isArray(r)))return F.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:b.type,parentSchema:b,data:r}],!1;const o=e;if(r&&
typeof r=="object"&&!Array.isArray(r)){let u;if(r.type===void 0&&(u="type"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/0/required",keyword:"required",
params:{missingProperty:u},schema:b.allOf[0].required,parentSchema:b.allOf[0],data:r}],!1;if(r.type!==void 0){let m=r.type;const k=e;if(!(m==="float"||m==="int"||
m==="choice"||m==="ordinal"||m==="fixed"||m==="fidelity"))return F.errors=[{instancePath:t+"/type",schemaPath:"#/allOf/0/properties/type/enum",keyword:"enum",params:{
allowedValues:b.allOf[0].properties.type.enum},schema:b.allOf[0].properties.type.enum,parentSchema:b.allOf[0].properties.type,data:m}],!1;var _=k===e}else var _=!0;
if(_){if(r.label!==void 0){let m=r.label;const k=e;if(typeof m!="string")return F.errors=[{instancePath:t+"/label",schemaPath:"#/allOf/0/properties/label/type",
keyword:"type",params:{type:"string"},schema:b.allOf[0].properties.label.type,parentSchema:b.allOf[0].properties.label,data:m}],!1;var _=k===e}else var _=!0;if(_){
if(r.unit!==void 0){let m=r.unit;const k=e;if(typeof m!="string")return F.errors=[{instancePath:t+"/unit",schemaPath:"#/allOf/0/properties/unit/type",keyword:"t\
ype",params:{type:"string"},schema:b.allOf[0].properties.unit.type,parentSchema:b.allOf[0].properties.unit,data:m}],!1;var _=k===e}else var _=!0;if(_){if(r.when!==
void 0){let m=r.when;const k=e;if(typeof m!="string")return F.errors=[{instancePath:t+"/when",schemaPath:"#/allOf/0/properties/when/type",keyword:"type",params:{
type:"string"},schema:b.allOf[0].properties.when.type,parentSchema:b.allOf[0].properties.when,data:m}],!1;var _=k===e}else var _=!0;if(_)if(r.otherwise!==void 0){
let m=r.otherwise;const k=e;if(typeof m!="string"&&!(typeof m=="number"&&isFinite(m))&&typeof m!="boolean")return F.errors=[{instancePath:t+"/otherwise",schemaPath:"\
#/definitions/value/type",keyword:"type",params:{type:ke.type},schema:ke.type,parentSchema:ke,data:m}],!1;var _=k===e}else var _=!0}}}}var $=o===e;if($){const u=e,
m=e;let k=!0;const I=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let n=r.type;if(!(n==="float"||n==="int")){const a={};s===null?s=[a]:s.push(
a),e++}}var K=I===e;if(e=m,s!==null&&(m?s.length=m:s=null),K){const n=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let g;if(r.low===void 0&&(g="low")||r.high===
void 0&&(g="high"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:g},schema:b.allOf[1].then.required,
parentSchema:b.allOf[1].then,data:r}],!1;{const L=e;for(const p in r)if(!je.call(b.allOf[1].then.properties,p)){return F.errors=[{instancePath:t,schemaPath:"#/a\
llOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:p},schema:!1,parentSchema:b.allOf[1].then,data:r}],!1;break}if(L===e){
if(r.low!==void 0){let p=r.low;const i=e;if(!(typeof p=="number"&&isFinite(p)))return F.errors=[{instancePath:t+"/low",schemaPath:"#/allOf/1/then/properties/low\
/type",keyword:"type",params:{type:"number"},schema:b.allOf[1].then.properties.low.type,parentSchema:b.allOf[1].then.properties.low,data:p}],!1;var x=i===e}else
var x=!0;if(x){if(r.high!==void 0){let p=r.high;const i=e;if(!(typeof p=="number"&&isFinite(p)))return F.errors=[{instancePath:t+"/high",schemaPath:"#/allOf/1/t\
hen/properties/high/type",keyword:"type",params:{type:"number"},schema:b.allOf[1].then.properties.high.type,parentSchema:b.allOf[1].then.properties.high,data:p}],
!1;var x=i===e}else var x=!0;if(x){if(r.step!==void 0){let p=r.step;const i=e;if(e===i)if(typeof p=="number"&&isFinite(p)){if(p<=0||isNaN(p))return F.errors=[{instancePath:t+
"/step",schemaPath:"#/allOf/1/then/properties/step/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:b.allOf[1].
then.properties.step,data:p}],!1}else return F.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/type",keyword:"type",params:{type:"num\
ber"},schema:b.allOf[1].then.properties.step.type,parentSchema:b.allOf[1].then.properties.step,data:p}],!1;var x=i===e}else var x=!0;if(x)if(r.log!==void 0){let p=r.
log;const i=e;if(typeof p!="boolean")return F.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/1/then/properties/log/type",keyword:"type",params:{type:"boolea\
n"},schema:b.allOf[1].then.properties.log.type,parentSchema:b.allOf[1].then.properties.log,data:p}],!1;var x=i===e}else var x=!0}}}}}var K=n===e;k=K}if(!k){const n={
instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:b.allOf[1].if,parentSchema:b.allOf[1],data:r};return s===null?s=[n]:
s.push(n),e++,F.errors=s,!1}var $=u===e;if($){const n=e,a=e;let g=!0;const L=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="choice"){
const i={};s===null?s=[i]:s.push(i),e++}var f=L===e;if(e=a,s!==null&&(a?s.length=a:s=null),f){const i=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let P;if(r.
values===void 0&&(P="values"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:P},schema:b.allOf[2].
then.required,parentSchema:b.allOf[2].then,data:r}],!1;{const V=e;for(const A in r)if(!(A==="type"||A==="label"||A==="unit"||A==="when"||A==="otherwise"||A==="v\
alues"||A==="descriptors")){return F.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:A},
schema:!1,parentSchema:b.allOf[2].then,data:r}],!1;break}if(V===e){if(r.values!==void 0){const A=e;pe(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"\
values",rootData:se})||(s=s===null?pe.errors:s.concat(pe.errors),e=s.length);var v=A===e}else var v=!0;if(v)if(r.descriptors!==void 0){let A=r.descriptors;const W=e;
if(e===W)if(A&&typeof A=="object"&&!Array.isArray(A))for(const de in A){let J=A[de];const re=e;if(e===re)if(Array.isArray(J)){if(J.length>1e4)return F.errors=[{
instancePath:t+"/descriptors/"+de.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/maxItems",keyword:"\
maxItems",params:{limit:1e4},schema:1e4,parentSchema:b.allOf[2].then.properties.descriptors.additionalProperties,data:J}],!1;if(J.length<1)return F.errors=[{instancePath:t+
"/descriptors/"+de.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/minItems",keyword:"minItems",params:{
limit:1},schema:1,parentSchema:b.allOf[2].then.properties.descriptors.additionalProperties,data:J}],!1;{var T=!0;const Q=J.length;for(let we=0;we<Q;we++){let ue=J[we];
const Se=e;if(!(typeof ue=="number"&&isFinite(ue)))return F.errors=[{instancePath:t+"/descriptors/"+de.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+we,schemaPath:"\
#/allOf/2/then/properties/descriptors/additionalProperties/items/type",keyword:"type",params:{type:"number"},schema:b.allOf[2].then.properties.descriptors.additionalProperties.
items.type,parentSchema:b.allOf[2].then.properties.descriptors.additionalProperties.items,data:ue}],!1;var T=Se===e;if(!T)break}}}else return F.errors=[{instancePath:t+
"/descriptors/"+de.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/type",keyword:"type",params:{type:"\
array"},schema:b.allOf[2].then.properties.descriptors.additionalProperties.type,parentSchema:b.allOf[2].then.properties.descriptors.additionalProperties,data:J}],
!1;var h=re===e;if(!h)break}else return F.errors=[{instancePath:t+"/descriptors",schemaPath:"#/allOf/2/then/properties/descriptors/type",keyword:"type",params:{
type:"object"},schema:b.allOf[2].then.properties.descriptors.type,parentSchema:b.allOf[2].then.properties.descriptors,data:A}],!1;var v=W===e}else var v=!0}}}var f=i===
e;g=f}if(!g){const i={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"then"},schema:b.allOf[2].if,parentSchema:b.allOf[2],data:r};
return s===null?s=[i]:s.push(i),e++,F.errors=s,!1}var $=n===e;if($){const i=e,O=e;let P=!0;const V=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&
r.type!=="ordinal"){const W={};s===null?s=[W]:s.push(W),e++}var y=V===e;if(e=O,s!==null&&(O?s.length=O:s=null),y){const W=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let de;if(r.values===void 0&&(de="values"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty:de},
schema:b.allOf[3].then.required,parentSchema:b.allOf[3].then,data:r}],!1;{const J=e;for(const re in r)if(!(re==="type"||re==="label"||re==="unit"||re==="when"||
re==="otherwise"||re==="values"||re==="log")){return F.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:re},schema:!1,parentSchema:b.allOf[3].then,data:r}],!1;break}if(J===e){if(r.values!==void 0){const re=e;pe(r.values,{instancePath:t+"/values",
parentData:r,parentDataProperty:"values",rootData:se})||(s=s===null?pe.errors:s.concat(pe.errors),e=s.length);var j=re===e}else var j=!0;if(j)if(r.log!==void 0){
let re=r.log;const Q=e;if(typeof re!="boolean")return F.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/3/then/properties/log/type",keyword:"type",params:{type:"\
boolean"},schema:b.allOf[3].then.properties.log.type,parentSchema:b.allOf[3].then.properties.log,data:re}],!1;var j=Q===e}else var j=!0}}}var y=W===e;P=y}if(!P){
const W={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:b.allOf[3].if,parentSchema:b.allOf[3],data:r};return s===null?
s=[W]:s.push(W),e++,F.errors=s,!1}var $=i===e;if($){const W=e,ie=e;let de=!0;const J=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="f\
idelity"){const Q={};s===null?s=[Q]:s.push(Q),e++}var l=J===e;if(e=ie,s!==null&&(ie?s.length=ie:s=null),l){const Q=e;if(r&&typeof r=="object"&&!Array.isArray(r)){
let ue;if(r.values===void 0&&(ue="values")||r.costs===void 0&&(ue="costs"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/required",keyword:"requir\
ed",params:{missingProperty:ue},schema:b.allOf[4].then.required,parentSchema:b.allOf[4].then,data:r}],!1;{const Se=e;for(const ne in r)if(!(ne==="type"||ne==="l\
abel"||ne==="unit"||ne==="values"||ne==="costs")){return F.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/additionalProperties",keyword:"additionalPropertie\
s",params:{additionalProperty:ne},schema:!1,parentSchema:b.allOf[4].then,data:r}],!1;break}if(Se===e){if(r.values!==void 0){const ne=e;pe(r.values,{instancePath:t+
"/values",parentData:r,parentDataProperty:"values",rootData:se})||(s=s===null?pe.errors:s.concat(pe.errors),e=s.length);var d=ne===e}else var d=!0;if(d)if(r.costs!==
void 0){let ne=r.costs;const ve=e;if(e===ve)if(Array.isArray(ne)){if(ne.length>10)return F.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/propertie\
s/costs/maxItems",keyword:"maxItems",params:{limit:10},schema:10,parentSchema:b.allOf[4].then.properties.costs,data:ne}],!1;{var w=!0;const Ae=ne.length;for(let _e=0;_e<
Ae;_e++){let ee=ne[_e];const $e=e;if(e===$e)if(typeof ee=="number"&&isFinite(ee)){if(ee>1e15||isNaN(ee))return F.errors=[{instancePath:t+"/costs/"+_e,schemaPath:"\
#/allOf/4/then/properties/costs/items/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:b.allOf[4].then.properties.costs.items,
data:ee}],!1;if(ee<=0||isNaN(ee))return F.errors=[{instancePath:t+"/costs/"+_e,schemaPath:"#/allOf/4/then/properties/costs/items/exclusiveMinimum",keyword:"excl\
usiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:b.allOf[4].then.properties.costs.items,data:ee}],!1}else return F.errors=[{instancePath:t+"/\
costs/"+_e,schemaPath:"#/allOf/4/then/properties/costs/items/type",keyword:"type",params:{type:"number"},schema:b.allOf[4].then.properties.costs.items.type,parentSchema:b.
allOf[4].then.properties.costs.items,data:ee}],!1;var w=$e===e;if(!w)break}}}else return F.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/propertie\
s/costs/type",keyword:"type",params:{type:"array"},schema:b.allOf[4].then.properties.costs.type,parentSchema:b.allOf[4].then.properties.costs,data:ne}],!1;var d=ve===
e}else var d=!0}}}var l=Q===e;de=l}if(!de){const Q={instancePath:t,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword:"then"},schema:b.allOf[4].if,parentSchema:b.
allOf[4],data:r};return s===null?s=[Q]:s.push(Q),e++,F.errors=s,!1}var $=W===e;if($){const Q=e,we=e;let ue=!0;const Se=e;if(r&&typeof r=="object"&&!Array.isArray(
r)&&r.type!==void 0&&r.type!=="fixed"){const ve={};s===null?s=[ve]:s.push(ve),e++}var R=Se===e;if(e=we,s!==null&&(we?s.length=we:s=null),R){const ve=e;if(r&&typeof r==
"object"&&!Array.isArray(r)){let Ae;if(r.value===void 0&&(Ae="value"))return F.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/required",keyword:"required",params:{
missingProperty:Ae},schema:b.allOf[5].then.required,parentSchema:b.allOf[5].then,data:r}],!1;{const _e=e;for(const ee in r)if(!(ee==="type"||ee==="label"||ee===
"unit"||ee==="when"||ee==="otherwise"||ee==="value")){return F.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/additionalProperties",keyword:"additionalPrope\
rties",params:{additionalProperty:ee},schema:!1,parentSchema:b.allOf[5].then,data:r}],!1;break}if(_e===e&&r.value!==void 0){let ee=r.value;if(typeof ee!="string"&&
!(typeof ee=="number"&&isFinite(ee))&&typeof ee!="boolean")return F.errors=[{instancePath:t+"/value",schemaPath:"#/definitions/value/type",keyword:"type",params:{
type:ke.type},schema:ke.type,parentSchema:ke,data:ee}],!1}}}var R=ve===e;ue=R}if(!ue){const ve={instancePath:t,schemaPath:"#/allOf/5/if",keyword:"if",params:{failingKeyword:"\
then"},schema:b.allOf[5].if,parentSchema:b.allOf[5],data:r};return s===null?s=[ve]:s.push(ve),e++,F.errors=s,!1}var $=Q===e}}}}}return F.errors=s,e===0}const E={
description:"{ formula }, { series, reduce } or { series, measured, error }",type:"object",allOf:[{additionalProperties:!1,properties:{formula:{description:'a f\
ormula as text, as in "0.3 * energy"',type:"string"},series:{$ref:"#/definitions/name"},reduce:{enum:["mean","sum","min","max","first","last"]},measured:{description:"\
a list of at least one number, with null for a gap",type:"array",minItems:1,maxItems:1e6,items:{description:"a finite number, or null for a gap",type:["number",
"null"]}},error:{enum:["rmse","cvrmse","nmbe","mae","max"]},weights:{description:"a list with a weight for each measured value",type:"array",maxItems:1e6,items:{
description:"a number of at least 0",type:["number","null"],minimum:0}},fittedParameters:{type:"integer",minimum:0}}},{if:{required:["formula"]},then:{additionalProperties:!1,
properties:{formula:!0}},else:{if:{required:["reduce"]},then:{required:["series"],additionalProperties:!1,properties:{series:{description:"the name of a series \
that results report"},reduce:!0}},else:{required:["series","measured","error"],properties:{series:{description:"the name of a series that results report, or els\
e a formula"},measured:{description:"the data to compare the series with, or else reduce"},error:{description:'one of "rmse", "cvrmse", "nmbe", "mae", "max"'}}}}}]};
function H(r,{instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return H.errors=
[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:E.type,parentSchema:E,data:r}],!1;const o=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){const T=e;for(const h in r)if(!(h==="formula"||h==="series"||h==="reduce"||h==="measured"||h==="error"||h==="weights"||h==="fittedParameters")){return H.errors=
[{instancePath:t,schemaPath:"#/allOf/0/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:h},schema:!1,parentSchema:E.allOf[0],data:r}],
!1;break}if(T===e){if(r.formula!==void 0){let h=r.formula;const y=e;if(typeof h!="string")return H.errors=[{instancePath:t+"/formula",schemaPath:"#/allOf/0/prop\
erties/formula/type",keyword:"type",params:{type:"string"},schema:E.allOf[0].properties.formula.type,parentSchema:E.allOf[0].properties.formula,data:h}],!1;var _=y===
e}else var _=!0;if(_){if(r.series!==void 0){let h=r.series;const y=e;if(e===e)if(typeof h=="string"){if(!Pe.test(h))return H.errors=[{instancePath:t+"/series",schemaPath:"\
#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:h}],!1}else return H.
errors=[{instancePath:t+"/series",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:h}],!1;var _=y===
e}else var _=!0;if(_){if(r.reduce!==void 0){let h=r.reduce;const y=e;if(!(h==="mean"||h==="sum"||h==="min"||h==="max"||h==="first"||h==="last"))return H.errors=
[{instancePath:t+"/reduce",schemaPath:"#/allOf/0/properties/reduce/enum",keyword:"enum",params:{allowedValues:E.allOf[0].properties.reduce.enum},schema:E.allOf[0].
properties.reduce.enum,parentSchema:E.allOf[0].properties.reduce,data:h}],!1;var _=y===e}else var _=!0;if(_){if(r.measured!==void 0){let h=r.measured;const y=e;
if(e===y)if(Array.isArray(h)){if(h.length>1e6)return H.errors=[{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/measured/maxItems",keyword:"maxItems",
params:{limit:1e6},schema:1e6,parentSchema:E.allOf[0].properties.measured,data:h}],!1;if(h.length<1)return H.errors=[{instancePath:t+"/measured",schemaPath:"#/a\
llOf/0/properties/measured/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:E.allOf[0].properties.measured,data:h}],!1;{var $=!0;const l=h.length;
for(let d=0;d<l;d++){let w=h[d];const R=e;if(!(typeof w=="number"&&isFinite(w))&&w!==null)return H.errors=[{instancePath:t+"/measured/"+d,schemaPath:"#/allOf/0/\
properties/measured/items/type",keyword:"type",params:{type:E.allOf[0].properties.measured.items.type},schema:E.allOf[0].properties.measured.items.type,parentSchema:E.
allOf[0].properties.measured.items,data:w}],!1;var $=R===e;if(!$)break}}}else return H.errors=[{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/meas\
ured/type",keyword:"type",params:{type:"array"},schema:E.allOf[0].properties.measured.type,parentSchema:E.allOf[0].properties.measured,data:h}],!1;var _=y===e}else
var _=!0;if(_){if(r.error!==void 0){let h=r.error;const y=e;if(!(h==="rmse"||h==="cvrmse"||h==="nmbe"||h==="mae"||h==="max"))return H.errors=[{instancePath:t+"/\
error",schemaPath:"#/allOf/0/properties/error/enum",keyword:"enum",params:{allowedValues:E.allOf[0].properties.error.enum},schema:E.allOf[0].properties.error.enum,
parentSchema:E.allOf[0].properties.error,data:h}],!1;var _=y===e}else var _=!0;if(_){if(r.weights!==void 0){let h=r.weights;const y=e;if(e===y)if(Array.isArray(
h)){if(h.length>1e6)return H.errors=[{instancePath:t+"/weights",schemaPath:"#/allOf/0/properties/weights/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,
parentSchema:E.allOf[0].properties.weights,data:h}],!1;{var K=!0;const l=h.length;for(let d=0;d<l;d++){let w=h[d];const R=e;if(!(typeof w=="number"&&isFinite(w))&&
w!==null)return H.errors=[{instancePath:t+"/weights/"+d,schemaPath:"#/allOf/0/properties/weights/items/type",keyword:"type",params:{type:E.allOf[0].properties.weights.
items.type},schema:E.allOf[0].properties.weights.items.type,parentSchema:E.allOf[0].properties.weights.items,data:w}],!1;if(e===R&&typeof w=="number"&&isFinite(
w)&&(w<0||isNaN(w)))return H.errors=[{instancePath:t+"/weights/"+d,schemaPath:"#/allOf/0/properties/weights/items/minimum",keyword:"minimum",params:{comparison:"\
>=",limit:0},schema:0,parentSchema:E.allOf[0].properties.weights.items,data:w}],!1;var K=R===e;if(!K)break}}}else return H.errors=[{instancePath:t+"/weights",schemaPath:"\
#/allOf/0/properties/weights/type",keyword:"type",params:{type:"array"},schema:E.allOf[0].properties.weights.type,parentSchema:E.allOf[0].properties.weights,data:h}],
!1;var _=y===e}else var _=!0;if(_)if(r.fittedParameters!==void 0){let h=r.fittedParameters;const y=e;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h)))return H.
errors=[{instancePath:t+"/fittedParameters",schemaPath:"#/allOf/0/properties/fittedParameters/type",keyword:"type",params:{type:"integer"},schema:E.allOf[0].properties.
fittedParameters.type,parentSchema:E.allOf[0].properties.fittedParameters,data:h}],!1;if(e===y&&typeof h=="number"&&isFinite(h)&&(h<0||isNaN(h)))return H.errors=
[{instancePath:t+"/fittedParameters",schemaPath:"#/allOf/0/properties/fittedParameters/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:E.
allOf[0].properties.fittedParameters,data:h}],!1;var _=y===e}else var _=!0}}}}}}}var x=o===e;if(x){const T=e,h=e;let y=!0;const j=e;if(r&&typeof r=="object"&&!Array.
isArray(r)){let w;if(r.formula===void 0&&(w="formula")){const R={};s===null?s=[R]:s.push(R),e++}}var f=j===e;e=h,s!==null&&(h?s.length=h:s=null);let l;if(f){const w=e;
if(r&&typeof r=="object"&&!Array.isArray(r)){for(const u in r)if(u!=="formula"){return H.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalProperties",
keyword:"additionalProperties",params:{additionalProperty:u},schema:!1,parentSchema:E.allOf[1].then,data:r}],!1;break}}var f=w===e;y=f,l="then"}else{const w=e,R=e;
let u=!0;const m=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let z;if(r.reduce===void 0&&(z="reduce")){const n={};s===null?s=[n]:s.push(n),e++}}var v=m===e;e=
R,s!==null&&(R?s.length=R:s=null);let k;if(v){const z=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let a;if(r.series===void 0&&(a="series"))return H.errors=[{
instancePath:t,schemaPath:"#/allOf/1/else/then/required",keyword:"required",params:{missingProperty:a},schema:E.allOf[1].else.then.required,parentSchema:E.allOf[1].
else.then,data:r}],!1;for(const g in r)if(!(g==="series"||g==="reduce")){return H.errors=[{instancePath:t,schemaPath:"#/allOf/1/else/then/additionalProperties",
keyword:"additionalProperties",params:{additionalProperty:g},schema:!1,parentSchema:E.allOf[1].else.then,data:r}],!1;break}}var v=z===e;u=v,k="then"}else{const z=e;
if(r&&typeof r=="object"&&!Array.isArray(r)){let a;if(r.series===void 0&&(a="series")||r.measured===void 0&&(a="measured")||r.error===void 0&&(a="error"))return H.
errors=[{instancePath:t,schemaPath:"#/allOf/1/else/else/required",keyword:"required",params:{missingProperty:a},schema:E.allOf[1].else.else.required,parentSchema:E.
allOf[1].else.else,data:r}],!1}var v=z===e;u=v,k="else"}if(!u){const z={instancePath:t,schemaPath:"#/allOf/1/else/if",keyword:"if",params:{failingKeyword:k},schema:E.
allOf[1].else.if,parentSchema:E.allOf[1].else,data:r};return s===null?s=[z]:s.push(z),e++,H.errors=s,!1}var f=w===e;y=f,l="else"}if(!y){const w={instancePath:t,
schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:l},schema:E.allOf[1].if,parentSchema:E.allOf[1],data:r};return s===null?s=[w]:s.push(w),e++,H.errors=
s,!1}var x=T===e}return H.errors=s,e===0}function S(r,{instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r==
"object"&&!Array.isArray(r)){let z;if(r.space===void 0&&(z="space"))return S.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:z},
schema:c.required,parentSchema:c,data:r}],!1;{const n=e;for(const a in r)if(!je.call(c.properties,a)){return S.errors=[{instancePath:t,schemaPath:"#/additionalP\
roperties",keyword:"additionalProperties",params:{additionalProperty:a},schema:!1,parentSchema:c,data:r}],!1;break}if(n===e){if(r.name!==void 0){let a=r.name;const g=e;
if(typeof a!="string")return S.errors=[{instancePath:t+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type:"string"},schema:c.properties.name.
type,parentSchema:c.properties.name,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.space!==void 0){let a=r.space;const g=e;if(e===g)if(a&&typeof a=="object"&&
!Array.isArray(a)){if(Object.keys(a).length>1e3)return S.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/maxProperties",keyword:"maxProperties",
params:{limit:1e3},schema:1e3,parentSchema:c.properties.space,data:a}],!1;if(Object.keys(a).length<1)return S.errors=[{instancePath:t+"/space",schemaPath:"#/pro\
perties/space/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:c.properties.space,data:a}],!1;for(const p in a){const i=e;if(e===e)
if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/space",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__\
$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}}else{const P={instancePath:t+"/space",schemaPath:"\
#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}var _=i===e;if(!_){
const P={instancePath:t+"/space",schemaPath:"#/properties/space/propertyNames",keyword:"propertyNames",params:{propertyName:p},schema:c.properties.space.propertyNames,
parentSchema:c.properties.space,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=s,!1;break}}if(_)for(const p in a){const i=e;F(a[p],{instancePath:t+"/space\
/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:a,parentDataProperty:p,rootData:se})||(s=s===null?F.errors:s.concat(F.errors),e=s.length);var $=i===e;if(!$)
break}}else return S.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/type",keyword:"type",params:{type:"object"},schema:c.properties.space.type,
parentSchema:c.properties.space,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.objectives!==void 0){let a=r.objectives;const g=e;if(e===g)if(a&&typeof a=="obj\
ect"&&!Array.isArray(a)){if(Object.keys(a).length>8)return S.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/objectives/maxProperties",keyword:"m\
axProperties",params:{limit:8},schema:8,parentSchema:c.properties.objectives,data:a}],!1;if(Object.keys(a).length<1)return S.errors=[{instancePath:t+"/objective\
s",schemaPath:"#/properties/objectives/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:c.properties.objectives,data:a}],!1;for(const p in a){
const i=e;if(e===e)if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/objectives",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{
pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}}else{const P={instancePath:t+
"/objectives",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(
P),e++}var K=i===e;if(!K){const P={instancePath:t+"/objectives",schemaPath:"#/properties/objectives/propertyNames",keyword:"propertyNames",params:{propertyName:p},
schema:c.properties.objectives.propertyNames,parentSchema:c.properties.objectives,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=s,!1;break}}if(K)for(const p in a){
let i=a[p];const O=e,P=e;let V=!0;const A=e;if(!(i&&typeof i=="object"&&!Array.isArray(i))){const ie={};s===null?s=[ie]:s.push(ie),e++}var x=A===e;e=P,s!==null&&
(P?s.length=P:s=null);let W;if(x){const ie=e;if(e===ie)if(i&&typeof i=="object"&&!Array.isArray(i)){let J;if(i.target===void 0&&(J="target"))return S.errors=[{instancePath:t+
"/objectives/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/then/required",keyword:"required",params:{missingProperty:J},
schema:c.properties.objectives.additionalProperties.then.required,parentSchema:c.properties.objectives.additionalProperties.then,data:i}],!1;{const re=e;for(const Q in i)
if(Q!=="target"){return S.errors=[{instancePath:t+"/objectives/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperti\
es/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:Q},schema:!1,parentSchema:c.properties.objectives.additionalProperties.then,
data:i}],!1;break}if(re===e&&i.target!==void 0){let Q=i.target;if(!(typeof Q=="number"&&isFinite(Q)))return S.errors=[{instancePath:t+"/objectives/"+p.replace(/~/g,
"~0").replace(/\//g,"~1")+"/target",schemaPath:"#/properties/objectives/additionalProperties/then/properties/target/type",keyword:"type",params:{type:"number"},
schema:c.properties.objectives.additionalProperties.then.properties.target.type,parentSchema:c.properties.objectives.additionalProperties.then.properties.target,
data:Q}],!1}}}else return S.errors=[{instancePath:t+"/objectives/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProper\
ties/then/type",keyword:"type",params:{type:"object"},schema:c.properties.objectives.additionalProperties.then.type,parentSchema:c.properties.objectives.additionalProperties.
then,data:i}],!1;var x=ie===e;V=x,W="then"}else{const ie=e;if(!(i==="minimize"||i==="maximize"))return S.errors=[{instancePath:t+"/objectives/"+p.replace(/~/g,"\
~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/else/enum",keyword:"enum",params:{allowedValues:c.properties.objectives.additionalProperties.
else.enum},schema:c.properties.objectives.additionalProperties.else.enum,parentSchema:c.properties.objectives.additionalProperties.else,data:i}],!1;var x=ie===e;
V=x,W="else"}if(!V){const ie={instancePath:t+"/objectives/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/if",
keyword:"if",params:{failingKeyword:W},schema:c.properties.objectives.additionalProperties.if,parentSchema:c.properties.objectives.additionalProperties,data:i};
return s===null?s=[ie]:s.push(ie),e++,S.errors=s,!1}var f=O===e;if(!f)break}}else return S.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/object\
ives/type",keyword:"type",params:{type:"object"},schema:c.properties.objectives.type,parentSchema:c.properties.objectives,data:a}],!1;var o=g===e}else var o=!0;
if(o){if(r.derived!==void 0){let a=r.derived;const g=e;if(e===g)if(a&&typeof a=="object"&&!Array.isArray(a)){if(Object.keys(a).length>500)return S.errors=[{instancePath:t+
"/derived",schemaPath:"#/properties/derived/maxProperties",keyword:"maxProperties",params:{limit:500},schema:500,parentSchema:c.properties.derived,data:a}],!1;for(const p in a){
const i=e;if(e===e)if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/derived",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"\
^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}}else{const P={instancePath:t+"/\
derived",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),
e++}var v=i===e;if(!v){const P={instancePath:t+"/derived",schemaPath:"#/properties/derived/propertyNames",keyword:"propertyNames",params:{propertyName:p},schema:c.
properties.derived.propertyNames,parentSchema:c.properties.derived,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=s,!1;break}}if(v)for(const p in a){const i=e;
H(a[p],{instancePath:t+"/derived/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:a,parentDataProperty:p,rootData:se})||(s=s===null?H.errors:s.concat(H.errors),
e=s.length);var T=i===e;if(!T)break}}else return S.errors=[{instancePath:t+"/derived",schemaPath:"#/properties/derived/type",keyword:"type",params:{type:"object"},
schema:c.properties.derived.type,parentSchema:c.properties.derived,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.constraints!==void 0){let a=r.constraints;const g=e;
if(e===g)if(a&&typeof a=="object"&&!Array.isArray(a)){if(Object.keys(a).length>200)return S.errors=[{instancePath:t+"/constraints",schemaPath:"#/properties/cons\
traints/maxProperties",keyword:"maxProperties",params:{limit:200},schema:200,parentSchema:c.properties.constraints,data:a}],!1;for(const p in a){const i=e;if(e===
e)if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/constraints",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!_\
_proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}}else{const P={instancePath:t+"/const\
raints",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),
e++}var h=i===e;if(!h){const P={instancePath:t+"/constraints",schemaPath:"#/properties/constraints/propertyNames",keyword:"propertyNames",params:{propertyName:p},
schema:c.properties.constraints.propertyNames,parentSchema:c.properties.constraints,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=s,!1;break}}if(h)for(const p in a){
let i=a[p];const O=e;if(e===O)if(i&&typeof i=="object"&&!Array.isArray(i)){const P=e;for(const V in i)if(!(V==="min"||V==="max")){return S.errors=[{instancePath:t+
"/constraints/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/additionalProperties",keyword:"additionalProp\
erties",params:{additionalProperty:V},schema:!1,parentSchema:c.properties.constraints.additionalProperties,data:i}],!1;break}if(P===e){if(i.min!==void 0){let V=i.
min;const A=e;if(!(typeof V=="number"&&isFinite(V)))return S.errors=[{instancePath:t+"/constraints/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/min",schemaPath:"\
#/properties/constraints/additionalProperties/properties/min/type",keyword:"type",params:{type:"number"},schema:c.properties.constraints.additionalProperties.properties.
min.type,parentSchema:c.properties.constraints.additionalProperties.properties.min,data:V}],!1;var y=A===e}else var y=!0;if(y)if(i.max!==void 0){let V=i.max;const A=e;
if(!(typeof V=="number"&&isFinite(V)))return S.errors=[{instancePath:t+"/constraints/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/max",schemaPath:"#/properties/\
constraints/additionalProperties/properties/max/type",keyword:"type",params:{type:"number"},schema:c.properties.constraints.additionalProperties.properties.max.
type,parentSchema:c.properties.constraints.additionalProperties.properties.max,data:V}],!1;var y=A===e}else var y=!0}}else return S.errors=[{instancePath:t+"/co\
nstraints/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/type",keyword:"type",params:{type:"object"},schema:c.
properties.constraints.additionalProperties.type,parentSchema:c.properties.constraints.additionalProperties,data:i}],!1;var j=O===e;if(!j)break}}else return S.errors=
[{instancePath:t+"/constraints",schemaPath:"#/properties/constraints/type",keyword:"type",params:{type:"object"},schema:c.properties.constraints.type,parentSchema:c.
properties.constraints,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.require!==void 0){let a=r.require;const g=e;if(e===g)if(Array.isArray(a)){if(a.length>200)
return S.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/maxItems",keyword:"maxItems",params:{limit:200},schema:200,parentSchema:c.properties.
require,data:a}],!1;{var l=!0;const p=a.length;for(let i=0;i<p;i++){let O=a[i];const P=e;if(typeof O!="string")return S.errors=[{instancePath:t+"/require/"+i,schemaPath:"\
#/properties/require/items/type",keyword:"type",params:{type:"string"},schema:c.properties.require.items.type,parentSchema:c.properties.require.items,data:O}],!1;
var l=P===e;if(!l)break}}}else return S.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/type",keyword:"type",params:{type:"array"},schema:c.
properties.require.type,parentSchema:c.properties.require,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.candidates!==void 0){let a=r.candidates;const g=e;if(e===
g)if(Array.isArray(a)){if(a.length>1e6)return S.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/maxItems",keyword:"maxItems",params:{limit:1e6},
schema:1e6,parentSchema:c.properties.candidates,data:a}],!1;if(a.length<1)return S.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/min\
Items",keyword:"minItems",params:{limit:1},schema:1,parentSchema:c.properties.candidates,data:a}],!1;{var d=!0;const p=a.length;for(let i=0;i<p;i++){let O=a[i];
const P=e;if(!(O&&typeof O=="object"&&!Array.isArray(O)))return S.errors=[{instancePath:t+"/candidates/"+i,schemaPath:"#/properties/candidates/items/type",keyword:"\
type",params:{type:"object"},schema:c.properties.candidates.items.type,parentSchema:c.properties.candidates.items,data:O}],!1;var d=P===e;if(!d)break}}}else return S.
errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/type",keyword:"type",params:{type:"array"},schema:c.properties.candidates.type,parentSchema:c.
properties.candidates,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.budget!==void 0){let a=r.budget;const g=e;if(e===g)if(typeof a=="number"&&isFinite(a)){if(a>
1e15||isNaN(a))return S.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,
parentSchema:c.properties.budget,data:a}],!1;if(a<=0||isNaN(a))return S.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/exclusiveMinimum",keyword:"\
exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:c.properties.budget,data:a}],!1}else return S.errors=[{instancePath:t+"/budget",schemaPath:"\
#/properties/budget/type",keyword:"type",params:{type:"number"},schema:c.properties.budget.type,parentSchema:c.properties.budget,data:a}],!1;var o=g===e}else var o=!0;
if(o){if(r.seed!==void 0){let a=r.seed;const g=e;if(!(typeof a=="number"&&isFinite(a)))return S.errors=[{instancePath:t+"/seed",schemaPath:"#/properties/seed/ty\
pe",keyword:"type",params:{type:"number"},schema:c.properties.seed.type,parentSchema:c.properties.seed,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.algorithm!==
void 0){let a=r.algorithm;const g=e;if(typeof a!="string"&&!(a&&typeof a=="object"&&!Array.isArray(a)))return S.errors=[{instancePath:t+"/algorithm",schemaPath:"\
#/properties/algorithm/type",keyword:"type",params:{type:c.properties.algorithm.type},schema:c.properties.algorithm.type,parentSchema:c.properties.algorithm,data:a}],
!1;if(e===g&&a&&typeof a=="object"&&!Array.isArray(a)){let p;if(a.name===void 0&&(p="name"))return S.errors=[{instancePath:t+"/algorithm",schemaPath:"#/properti\
es/algorithm/required",keyword:"required",params:{missingProperty:p},schema:c.properties.algorithm.required,parentSchema:c.properties.algorithm,data:a}],!1;if(a.
name!==void 0){let i=a.name;if(typeof i!="string")return S.errors=[{instancePath:t+"/algorithm/name",schemaPath:"#/properties/algorithm/properties/name/type",keyword:"\
type",params:{type:"string"},schema:c.properties.algorithm.properties.name.type,parentSchema:c.properties.algorithm.properties.name,data:i}],!1}}var o=g===e}else
var o=!0;if(o){if(r.noise!==void 0){let a=r.noise;const g=e;if(typeof a!="boolean"&&!(a&&typeof a=="object"&&!Array.isArray(a)))return S.errors=[{instancePath:t+
"/noise",schemaPath:"#/properties/noise/type",keyword:"type",params:{type:c.properties.noise.type},schema:c.properties.noise.type,parentSchema:c.properties.noise,
data:a}],!1;if(e===g&&a&&typeof a=="object"&&!Array.isArray(a))for(const p in a){let i=a[p];const O=e;if(typeof i!="boolean"&&!(typeof i=="number"&&isFinite(i)))
return S.errors=[{instancePath:t+"/noise/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/noise/additionalProperties/type",keyword:"type",params:{
type:c.properties.noise.additionalProperties.type},schema:c.properties.noise.additionalProperties.type,parentSchema:c.properties.noise.additionalProperties,data:i}],
!1;if(e===O&&typeof i=="number"&&isFinite(i)&&(i<0||isNaN(i)))return S.errors=[{instancePath:t+"/noise/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/\
properties/noise/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:c.properties.noise.additionalProperties,
data:i}],!1;var w=O===e;if(!w)break}var o=g===e}else var o=!0;if(o){if(r.units!==void 0){let a=r.units;const g=e;if(e===g)if(a&&typeof a=="object"&&!Array.isArray(
a)){for(const p in a){const i=e;if(e===e)if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/units",schemaPath:"#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}}else{
const P={instancePath:t+"/units",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:p,propertyName:p};
s===null?s=[P]:s.push(P),e++}var R=i===e;if(!R){const P={instancePath:t+"/units",schemaPath:"#/properties/units/propertyNames",keyword:"propertyNames",params:{propertyName:p},
schema:c.properties.units.propertyNames,parentSchema:c.properties.units,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=s,!1;break}}if(R)for(const p in a){
let i=a[p];const O=e;if(typeof i!="string")return S.errors=[{instancePath:t+"/units/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/units/ad\
ditionalProperties/type",keyword:"type",params:{type:"string"},schema:c.properties.units.additionalProperties.type,parentSchema:c.properties.units.additionalProperties,
data:i}],!1;var u=O===e;if(!u)break}}else return S.errors=[{instancePath:t+"/units",schemaPath:"#/properties/units/type",keyword:"type",params:{type:"object"},schema:c.
properties.units.type,parentSchema:c.properties.units,data:a}],!1;var o=g===e}else var o=!0;if(o){if(r.labels!==void 0){let a=r.labels;const g=e;if(e===g)if(a&&
typeof a=="object"&&!Array.isArray(a)){for(const p in a){const i=e;if(e===e)if(typeof p=="string"){if(!Pe.test(p)){const P={instancePath:t+"/labels",schemaPath:"\
#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:p,propertyName:p};
s===null?s=[P]:s.push(P),e++}}else{const P={instancePath:t+"/labels",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,
data:p,propertyName:p};s===null?s=[P]:s.push(P),e++}var m=i===e;if(!m){const P={instancePath:t+"/labels",schemaPath:"#/properties/labels/propertyNames",keyword:"\
propertyNames",params:{propertyName:p},schema:c.properties.labels.propertyNames,parentSchema:c.properties.labels,data:a};return s===null?s=[P]:s.push(P),e++,S.errors=
s,!1;break}}if(m)for(const p in a){let i=a[p];const O=e;if(typeof i!="string")return S.errors=[{instancePath:t+"/labels/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"#/properties/labels/additionalProperties/type",keyword:"type",params:{type:"string"},schema:c.properties.labels.additionalProperties.type,parentSchema:c.
properties.labels.additionalProperties,data:i}],!1;var k=O===e;if(!k)break}}else return S.errors=[{instancePath:t+"/labels",schemaPath:"#/properties/labels/type",
keyword:"type",params:{type:"object"},schema:c.properties.labels.type,parentSchema:c.properties.labels,data:a}],!1;var o=g===e}else var o=!0;if(o)if(r.stop!==void 0){
let a=r.stop;const g=e;if(e===g)if(a&&typeof a=="object"&&!Array.isArray(a)){const p=e;for(const i in a)if(!(i==="target"||i==="stall"||i==="deadline")){return S.
errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:i},schema:!1,parentSchema:c.
properties.stop,data:a}],!1;break}if(p===e){if(a.target!==void 0){let i=a.target;const O=e;if(!(typeof i=="number"&&isFinite(i)))return S.errors=[{instancePath:t+
"/stop/target",schemaPath:"#/properties/stop/properties/target/type",keyword:"type",params:{type:"number"},schema:c.properties.stop.properties.target.type,parentSchema:c.
properties.stop.properties.target,data:i}],!1;var I=O===e}else var I=!0;if(I){if(a.stall!==void 0){let i=a.stall;const O=e;if(!(typeof i=="number"&&!(i%1)&&!isNaN(
i)&&isFinite(i)))return S.errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/type",keyword:"type",params:{type:"integer"},schema:c.
properties.stop.properties.stall.type,parentSchema:c.properties.stop.properties.stall,data:i}],!1;if(e===O&&typeof i=="number"&&isFinite(i)&&(i<1||isNaN(i)))return S.
errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/minimum",keyword:"minimum",params:{comparison:">=",limit:1},schema:1,parentSchema:c.
properties.stop.properties.stall,data:i}],!1;var I=O===e}else var I=!0;if(I)if(a.deadline!==void 0){let i=a.deadline;const O=e;if(typeof i!="string"&&!(typeof i==
"number"&&isFinite(i)))return S.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/type",keyword:"type",params:{type:c.properties.
stop.properties.deadline.type},schema:c.properties.stop.properties.deadline.type,parentSchema:c.properties.stop.properties.deadline,data:i}],!1;if(e===O&&typeof i==
"string"&&!xe.test(i))return S.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/pattern",keyword:"pattern",params:{pattern:"\
^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"},schema:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$",parentSchema:c.properties.stop.properties.deadline,data:i}],
!1;var I=O===e}else var I=!0}}}else return S.errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/type",keyword:"type",params:{type:"object"},schema:c.
properties.stop.type,parentSchema:c.properties.stop,data:a}],!1;var o=g===e}else var o=!0}}}}}}}}}}}}}}}else return S.errors=[{instancePath:t,schemaPath:"#/type",
keyword:"type",params:{type:"object"},schema:c.type,parentSchema:c,data:r}],!1;return S.errors=s,e===0}export const validateCheckpoint=B;const M={$schema:"http:\
//json-schema.org/draft-07/schema#",$id:"checkpoint.json",title:"A dowser study, as Study.toJSON gives it",type:"object",required:["format","version","definitio\
n","order","trials","queue","search"],additionalProperties:!1,properties:{format:{const:"dowser-study"},version:{$comment:"1 if release 1.0.0 knew all that it h\
olds.",enum:[1,2]},checksum:{$comment:"Of everything but search.state. Remove it after editing by hand.",type:"integer"},definition:{type:"object",allOf:[{$ref:"\
definition.json"}],required:["seed","algorithm"]},candidates:{$ref:"#/definitions/candidates"},order:{$comment:"The order of the definition's keys, which databa\
ses do not keep.",type:"object",required:["space","objectives","constraints"],additionalProperties:!1,properties:{space:{$ref:"#/definitions/names"},objectives:{
$ref:"#/definitions/names"},constraints:{$ref:"#/definitions/names"}}},trials:{type:"array",items:{$ref:"#/definitions/trial"}},queue:{type:"array",items:{$ref:"\
#/definitions/params"}},search:{$ref:"#/definitions/search"},formerRanges:{$comment:"For each parameter that was made a constant midway, the range that it had.",
type:"object",additionalProperties:{type:"object",required:["low","high"],additionalProperties:!1,properties:{low:{type:"number"},high:{type:"number"}}}}},definitions:{
names:{type:"array",items:{type:"string"}},candidates:{$comment:"The definition's candidates, a row each. null stands for a value that was left out.",type:"obje\
ct",required:["names","rows"],additionalProperties:!1,properties:{names:{$ref:"#/definitions/names"},rows:{type:"array",minItems:1,maxItems:1e6,items:{type:"arr\
ay",items:{type:["string","number","boolean","null"]}}}}},count:{type:"integer",minimum:0},params:{type:"object",additionalProperties:{type:["string","number","\
boolean"]}},metrics:{type:"object",additionalProperties:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"}},series:{$comment:"A short series is a list. \
A long one is Base64 of little-endian doubles, in pieces. In a journal, 'as before' is the one that the trial has.",type:"object",additionalProperties:{type:["a\
rray","object","string"],pattern:"^as before$",maxItems:1e6,items:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"},required:["length","packed"],additionalProperties:!1,
properties:{length:{type:"integer",minimum:0,maximum:1e6},packed:{type:"array",items:{type:"string"}}}}},standardErrors:{type:"object",additionalProperties:{type:"\
number",minimum:0}},idle:{enum:["waiting","exhausted","algorithm"]},trial:{type:"object",required:["id","state","origin","params"],additionalProperties:!1,properties:{
id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retracted"]},origin:{enum:["asked","added"]},params:{$ref:"#/definitions/params"},suggested:{
$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},series:{$ref:"#/definitions/series"},partial:{const:!0},reason:{type:"string"},standardErrors:{
$ref:"#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/definitions/name"},askedAt:{type:"number"},finishedAt:{type:"number"},
sequence:{$comment:"Its place in the order in which results came.",type:"integer",minimum:0}}},search:{type:"object",required:["asks","tickets"],additionalProperties:!1,
properties:{idle:{$ref:"#/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#/definitions/count"},tickets:{$comment:"For each pending trial: it\
s id, then the algorithm's ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"number"}}},state:{$comment:"The algorithm's own. Where it is ab\
sent or unusable, it is rebuilt from the trials. It lies under the key atConstants if some trials were made at other values of a constant."}}}}},te={type:"array",
items:{type:"string"}},U={type:"object",additionalProperties:{type:["string","number","boolean"]}},Z={$comment:"The definition's candidates, a row each. null st\
ands for a value that was left out.",type:"object",required:["names","rows"],additionalProperties:!1,properties:{names:{$ref:"#/definitions/names"},rows:{type:"\
array",minItems:1,maxItems:1e6,items:{type:"array",items:{type:["string","number","boolean","null"]}}}}};function le(r,{instancePath:t="",parentData:ye,parentDataProperty:he,
rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let x;if(r.names===void 0&&(x="names")||r.rows===void 0&&(x="rows"))return le.
errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:x},schema:Z.required,parentSchema:Z,data:r}],!1;{const f=e;for(const v in r)
if(!(v==="names"||v==="rows")){return le.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:v},
schema:!1,parentSchema:Z,data:r}],!1;break}if(f===e){if(r.names!==void 0){let v=r.names;const T=e;if(e===e)if(Array.isArray(v)){var o=!0;const y=v.length;for(let j=0;j<
y;j++){let l=v[j];const d=e;if(typeof l!="string")return le.errors=[{instancePath:t+"/names/"+j,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{
type:"string"},schema:te.items.type,parentSchema:te.items,data:l}],!1;var o=d===e;if(!o)break}}else return le.errors=[{instancePath:t+"/names",schemaPath:"#/def\
initions/names/type",keyword:"type",params:{type:"array"},schema:te.type,parentSchema:te,data:v}],!1;var _=T===e}else var _=!0;if(_)if(r.rows!==void 0){let v=r.
rows;const T=e;if(e===T)if(Array.isArray(v)){if(v.length>1e6)return le.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxItems",
params:{limit:1e6},schema:1e6,parentSchema:Z.properties.rows,data:v}],!1;if(v.length<1)return le.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/m\
inItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:Z.properties.rows,data:v}],!1;{var $=!0;const y=v.length;for(let j=0;j<y;j++){let l=v[j];const d=e;
if(e===d)if(Array.isArray(l)){var K=!0;const R=l.length;for(let u=0;u<R;u++){let m=l[u];const k=e;if(typeof m!="string"&&!(typeof m=="number"&&isFinite(m))&&typeof m!=
"boolean"&&m!==null)return le.errors=[{instancePath:t+"/rows/"+j+"/"+u,schemaPath:"#/properties/rows/items/items/type",keyword:"type",params:{type:Z.properties.
rows.items.items.type},schema:Z.properties.rows.items.items.type,parentSchema:Z.properties.rows.items.items,data:m}],!1;var K=k===e;if(!K)break}}else return le.
errors=[{instancePath:t+"/rows/"+j,schemaPath:"#/properties/rows/items/type",keyword:"type",params:{type:"array"},schema:Z.properties.rows.items.type,parentSchema:Z.
properties.rows.items,data:l}],!1;var $=d===e;if(!$)break}}}else return le.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{
type:"array"},schema:Z.properties.rows.type,parentSchema:Z.properties.rows,data:v}],!1;var _=T===e}else var _=!0}}}else return le.errors=[{instancePath:t,schemaPath:"\
#/type",keyword:"type",params:{type:"object"},schema:Z.type,parentSchema:Z,data:r}],!1;return le.errors=s,e===0}const X={type:"object",required:["id","state","o\
rigin","params"],additionalProperties:!1,properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retracted"]},origin:{enum:["ask\
ed","added"]},params:{$ref:"#/definitions/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},series:{$ref:"#/definitions/se\
ries"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/defin\
itions/name"},askedAt:{type:"number"},finishedAt:{type:"number"},sequence:{$comment:"Its place in the order in which results came.",type:"integer",minimum:0}}},
ae={type:"integer",minimum:0},fe={type:"object",additionalProperties:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"}},N={$comment:"A short series is \
a list. A long one is Base64 of little-endian doubles, in pieces. In a journal, 'as before' is the one that the trial has.",type:"object",additionalProperties:{
type:["array","object","string"],pattern:"^as before$",maxItems:1e6,items:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"},required:["length","packed"],
additionalProperties:!1,properties:{length:{type:"integer",minimum:0,maximum:1e6},packed:{type:"array",items:{type:"string"}}}}},ge={type:"object",additionalProperties:{
type:"number",minimum:0}},qe=new RegExp("^(NaN|-?Infinity|-0)$","u"),Ne=new RegExp("^as before$","u");function D(r,{instancePath:t="",parentData:ye,parentDataProperty:he,
rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let y;if(r.id===void 0&&(y="id")||r.state===void 0&&(y="state")||r.origin===
void 0&&(y="origin")||r.params===void 0&&(y="params"))return D.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:y},schema:X.
required,parentSchema:X,data:r}],!1;{const j=e;for(const l in r)if(!je.call(X.properties,l)){return D.errors=[{instancePath:t,schemaPath:"#/additionalProperties",
keyword:"additionalProperties",params:{additionalProperty:l},schema:!1,parentSchema:X,data:r}],!1;break}if(j===e){if(r.id!==void 0){let l=r.id;const d=e,w=e;if(!(typeof l==
"number"&&!(l%1)&&!isNaN(l)&&isFinite(l)))return D.errors=[{instancePath:t+"/id",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ae.
type,parentSchema:ae,data:l}],!1;if(e===w&&typeof l=="number"&&isFinite(l)&&(l<0||isNaN(l)))return D.errors=[{instancePath:t+"/id",schemaPath:"#/definitions/cou\
nt/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ae,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.state!==void 0){let l=r.
state;const d=e;if(!(l==="pending"||l==="complete"||l==="failed"||l==="retracted"))return D.errors=[{instancePath:t+"/state",schemaPath:"#/properties/state/enum",
keyword:"enum",params:{allowedValues:X.properties.state.enum},schema:X.properties.state.enum,parentSchema:X.properties.state,data:l}],!1;var o=d===e}else var o=!0;
if(o){if(r.origin!==void 0){let l=r.origin;const d=e;if(!(l==="asked"||l==="added"))return D.errors=[{instancePath:t+"/origin",schemaPath:"#/properties/origin/e\
num",keyword:"enum",params:{allowedValues:X.properties.origin.enum},schema:X.properties.origin.enum,parentSchema:X.properties.origin,data:l}],!1;var o=d===e}else
var o=!0;if(o){if(r.params!==void 0){let l=r.params;const d=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const u in l){let m=l[u];const k=e;if(typeof m!=
"string"&&!(typeof m=="number"&&isFinite(m))&&typeof m!="boolean")return D.errors=[{instancePath:t+"/params/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
#/definitions/params/additionalProperties/type",keyword:"type",params:{type:U.additionalProperties.type},schema:U.additionalProperties.type,parentSchema:U.additionalProperties,
data:m}],!1;var _=k===e;if(!_)break}else return D.errors=[{instancePath:t+"/params",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},
schema:U.type,parentSchema:U,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.suggested!==void 0){let l=r.suggested;const d=e;if(e===e)if(l&&typeof l=="object"&&
!Array.isArray(l))for(const u in l){let m=l[u];const k=e;if(typeof m!="string"&&!(typeof m=="number"&&isFinite(m))&&typeof m!="boolean")return D.errors=[{instancePath:t+
"/suggested/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:U.additionalProperties.
type},schema:U.additionalProperties.type,parentSchema:U.additionalProperties,data:m}],!1;var $=k===e;if(!$)break}else return D.errors=[{instancePath:t+"/suggest\
ed",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:U.type,parentSchema:U,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.metrics!==
void 0){let l=r.metrics;const d=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const u in l){let m=l[u];const k=e;if(!(typeof m=="number"&&isFinite(
m))&&typeof m!="string")return D.errors=[{instancePath:t+"/metrics/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/additionalProper\
ties/type",keyword:"type",params:{type:fe.additionalProperties.type},schema:fe.additionalProperties.type,parentSchema:fe.additionalProperties,data:m}],!1;if(e===
k&&typeof m=="string"&&!qe.test(m))return D.errors=[{instancePath:t+"/metrics/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/addit\
ionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:fe.additionalProperties,data:m}],
!1;var K=k===e;if(!K)break}else return D.errors=[{instancePath:t+"/metrics",schemaPath:"#/definitions/metrics/type",keyword:"type",params:{type:"object"},schema:fe.
type,parentSchema:fe,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.series!==void 0){let l=r.series;const d=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(
l))for(const u in l){let m=l[u];const k=e;if((!m||typeof m!="object")&&typeof m!="string")return D.errors=[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(
/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/type",keyword:"type",params:{type:N.additionalProperties.type},schema:N.additionalProperties.type,
parentSchema:N.additionalProperties,data:m}],!1;if(e===k){if(typeof m=="string"&&!Ne.test(m))return D.errors=[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(
/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^as before$"},schema:"^as before$",parentSchema:N.
additionalProperties,data:m}],!1;if(e===k){if(Array.isArray(m)){if(m.length>1e6)return D.errors=[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(/\//g,"\
~1"),schemaPath:"#/definitions/series/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:N.additionalProperties,data:m}],
!1;{var x=!0;const I=m.length;for(let z=0;z<I;z++){let n=m[z];const a=e;if(!(typeof n=="number"&&isFinite(n))&&typeof n!="string")return D.errors=[{instancePath:t+
"/series/"+u.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+z,schemaPath:"#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:N.additionalProperties.
items.type},schema:N.additionalProperties.items.type,parentSchema:N.additionalProperties.items,data:n}],!1;if(e===a&&typeof n=="string"&&!qe.test(n))return D.errors=
[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+z,schemaPath:"#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",
params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:N.additionalProperties.items,data:n}],!1;var x=a===e;if(!x)break}}}if(e===k&&
m&&typeof m=="object"&&!Array.isArray(m)){let I;if(m.length===void 0&&(I="length")||m.packed===void 0&&(I="packed"))return D.errors=[{instancePath:t+"/series/"+
u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:I},schema:N.
additionalProperties.required,parentSchema:N.additionalProperties,data:m}],!1;{const z=e;for(const n in m)if(!(n==="length"||n==="packed")){return D.errors=[{instancePath:t+
"/series/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:n},schema:!1,parentSchema:N.additionalProperties,data:m}],!1;break}if(z===e){if(m.length!==void 0){let n=m.length;const a=e;if(!(typeof n=="n\
umber"&&!(n%1)&&!isNaN(n)&&isFinite(n)))return D.errors=[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"#/definitions\
/series/additionalProperties/properties/length/type",keyword:"type",params:{type:"integer"},schema:N.additionalProperties.properties.length.type,parentSchema:N.
additionalProperties.properties.length,data:n}],!1;if(e===a&&typeof n=="number"&&isFinite(n)){if(n>1e6||isNaN(n))return D.errors=[{instancePath:t+"/series/"+u.replace(
/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"#/definitions/series/additionalProperties/properties/length/maximum",keyword:"maximum",params:{comparison:"\
<=",limit:1e6},schema:1e6,parentSchema:N.additionalProperties.properties.length,data:n}],!1;if(n<0||isNaN(n))return D.errors=[{instancePath:t+"/series/"+u.replace(
/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"#/definitions/series/additionalProperties/properties/length/minimum",keyword:"minimum",params:{comparison:"\
>=",limit:0},schema:0,parentSchema:N.additionalProperties.properties.length,data:n}],!1}var f=a===e}else var f=!0;if(f)if(m.packed!==void 0){let n=m.packed;const a=e;
if(e===a)if(Array.isArray(n)){var v=!0;const L=n.length;for(let p=0;p<L;p++){let i=n[p];const O=e;if(typeof i!="string")return D.errors=[{instancePath:t+"/serie\
s/"+u.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed/"+p,schemaPath:"#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{
type:"string"},schema:N.additionalProperties.properties.packed.items.type,parentSchema:N.additionalProperties.properties.packed.items,data:i}],!1;var v=O===e;if(!v)
break}}else return D.errors=[{instancePath:t+"/series/"+u.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"#/definitions/series/additionalProperties\
/properties/packed/type",keyword:"type",params:{type:"array"},schema:N.additionalProperties.properties.packed.type,parentSchema:N.additionalProperties.properties.
packed,data:n}],!1;var f=a===e}else var f=!0}}}}}var T=k===e;if(!T)break}else return D.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/series/type",
keyword:"type",params:{type:"object"},schema:N.type,parentSchema:N,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.partial!==void 0){let l=r.partial;const d=e;
if(l!==!0)return D.errors=[{instancePath:t+"/partial",schemaPath:"#/properties/partial/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:X.
properties.partial,data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.reason!==void 0){let l=r.reason;const d=e;if(typeof l!="string")return D.errors=[{instancePath:t+
"/reason",schemaPath:"#/properties/reason/type",keyword:"type",params:{type:"string"},schema:X.properties.reason.type,parentSchema:X.properties.reason,data:l}],
!1;var o=d===e}else var o=!0;if(o){if(r.standardErrors!==void 0){let l=r.standardErrors;const d=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const u in l){
let m=l[u];const k=e;if(e===k)if(typeof m=="number"&&isFinite(m)){if(m<0||isNaN(m))return D.errors=[{instancePath:t+"/standardErrors/"+u.replace(/~/g,"~0").replace(
/\//g,"~1"),schemaPath:"#/definitions/standardErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ge.additionalProperties,
data:m}],!1}else return D.errors=[{instancePath:t+"/standardErrors/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standardErrors/additiona\
lProperties/type",keyword:"type",params:{type:"number"},schema:ge.additionalProperties.type,parentSchema:ge.additionalProperties,data:m}],!1;var h=k===e;if(!h)break}else
return D.errors=[{instancePath:t+"/standardErrors",schemaPath:"#/definitions/standardErrors/type",keyword:"type",params:{type:"object"},schema:ge.type,parentSchema:ge,
data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.notes!==void 0){let l=r.notes;const d=e;if(typeof l!="string")return D.errors=[{instancePath:t+"/notes",schemaPath:"\
#/properties/notes/type",keyword:"type",params:{type:"string"},schema:X.properties.notes.type,parentSchema:X.properties.notes,data:l}],!1;var o=d===e}else var o=!0;
if(o){if(r.source!==void 0){let l=r.source;const d=e;if(e===e)if(typeof l=="string"){if(!Pe.test(l))return D.errors=[{instancePath:t+"/source",schemaPath:"defin\
ition.json#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:l}],!1}else
return D.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,
data:l}],!1;var o=d===e}else var o=!0;if(o){if(r.askedAt!==void 0){let l=r.askedAt;const d=e;if(!(typeof l=="number"&&isFinite(l)))return D.errors=[{instancePath:t+
"/askedAt",schemaPath:"#/properties/askedAt/type",keyword:"type",params:{type:"number"},schema:X.properties.askedAt.type,parentSchema:X.properties.askedAt,data:l}],
!1;var o=d===e}else var o=!0;if(o){if(r.finishedAt!==void 0){let l=r.finishedAt;const d=e;if(!(typeof l=="number"&&isFinite(l)))return D.errors=[{instancePath:t+
"/finishedAt",schemaPath:"#/properties/finishedAt/type",keyword:"type",params:{type:"number"},schema:X.properties.finishedAt.type,parentSchema:X.properties.finishedAt,
data:l}],!1;var o=d===e}else var o=!0;if(o)if(r.sequence!==void 0){let l=r.sequence;const d=e;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l)))return D.
errors=[{instancePath:t+"/sequence",schemaPath:"#/properties/sequence/type",keyword:"type",params:{type:"integer"},schema:X.properties.sequence.type,parentSchema:X.
properties.sequence,data:l}],!1;if(e===d&&typeof l=="number"&&isFinite(l)&&(l<0||isNaN(l)))return D.errors=[{instancePath:t+"/sequence",schemaPath:"#/properties\
/sequence/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:X.properties.sequence,data:l}],!1;var o=d===e}else var o=!0}}}}}}}}}}}}}}}}else
return D.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:X.type,parentSchema:X,data:r}],!1;return D.errors=s,e===0}const Y={
type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#\
/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm's ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"\
number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is rebuilt from the trials. It lies under the key atConstants if some trials\
 were made at other values of a constant."}}},be={enum:["waiting","exhausted","algorithm"]};function oe(r,{instancePath:t="",parentData:ye,parentDataProperty:he,
rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let K;if(r.asks===void 0&&(K="asks")||r.tickets===void 0&&(K="tickets"))
return oe.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:K},schema:Y.required,parentSchema:Y,data:r}],!1;{const x=e;
for(const f in r)if(!(f==="idle"||f==="asks"||f==="budget"||f==="tickets"||f==="state")){return oe.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:f},schema:!1,parentSchema:Y,data:r}],!1;break}if(x===e){if(r.idle!==void 0){let f=r.idle;const v=e;if(!(f==="wa\
iting"||f==="exhausted"||f==="algorithm"))return oe.errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",params:{allowedValues:be.
enum},schema:be.enum,parentSchema:be,data:f}],!1;var o=v===e}else var o=!0;if(o){if(r.asks!==void 0){let f=r.asks;const v=e,T=e;if(!(typeof f=="number"&&!(f%1)&&
!isNaN(f)&&isFinite(f)))return oe.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ae.type,parentSchema:ae,
data:f}],!1;if(e===T&&typeof f=="number"&&isFinite(f)&&(f<0||isNaN(f)))return oe.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/minimum",keyword:"\
minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ae,data:f}],!1;var o=v===e}else var o=!0;if(o){if(r.budget!==void 0){let f=r.budget;const v=e,T=e;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f)))return oe.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/type",keyword:"type",params:{
type:"integer"},schema:ae.type,parentSchema:ae,data:f}],!1;if(e===T&&typeof f=="number"&&isFinite(f)&&(f<0||isNaN(f)))return oe.errors=[{instancePath:t+"/budget",
schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ae,data:f}],!1;var o=v===e}else var o=!0;if(o){
if(r.tickets!==void 0){let f=r.tickets;const v=e;if(e===v)if(Array.isArray(f)){var _=!0;const h=f.length;for(let y=0;y<h;y++){let j=f[y];const l=e;if(e===l)if(Array.
isArray(j)){if(j.length<2)return oe.errors=[{instancePath:t+"/tickets/"+y,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{limit:2},schema:2,
parentSchema:Y.properties.tickets.items,data:j}],!1;{var $=!0;const w=j.length;for(let R=0;R<w;R++){let u=j[R];const m=e;if(!(typeof u=="number"&&isFinite(u)))return oe.
errors=[{instancePath:t+"/tickets/"+y+"/"+R,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:Y.properties.tickets.
items.items.type,parentSchema:Y.properties.tickets.items.items,data:u}],!1;var $=m===e;if(!$)break}}}else return oe.errors=[{instancePath:t+"/tickets/"+y,schemaPath:"\
#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:Y.properties.tickets.items.type,parentSchema:Y.properties.tickets.items,data:j}],!1;
var _=l===e;if(!_)break}}else return oe.errors=[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"array"},schema:Y.
properties.tickets.type,parentSchema:Y.properties.tickets,data:f}],!1;var o=v===e}else var o=!0;if(o)if(r.state!==void 0)var o=e===e;else var o=!0}}}}}}else return oe.
errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:Y.type,parentSchema:Y,data:r}],!1;return oe.errors=s,e===0}function B(r,{
instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let j;if(r.format===
void 0&&(j="format")||r.version===void 0&&(j="version")||r.definition===void 0&&(j="definition")||r.order===void 0&&(j="order")||r.trials===void 0&&(j="trials")||
r.queue===void 0&&(j="queue")||r.search===void 0&&(j="search"))return B.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:j},
schema:M.required,parentSchema:M,data:r}],!1;{const l=e;for(const d in r)if(!je.call(M.properties,d)){return B.errors=[{instancePath:t,schemaPath:"#/additionalP\
roperties",keyword:"additionalProperties",params:{additionalProperty:d},schema:!1,parentSchema:M,data:r}],!1;break}if(l===e){if(r.format!==void 0){let d=r.format;
const w=e;if(d!=="dowser-study")return B.errors=[{instancePath:t+"/format",schemaPath:"#/properties/format/const",keyword:"const",params:{allowedValue:"dowser-s\
tudy"},schema:"dowser-study",parentSchema:M.properties.format,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.version!==void 0){let d=r.version;const w=e;if(!(d===
1||d===2))return B.errors=[{instancePath:t+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues:M.properties.version.enum},schema:M.
properties.version.enum,parentSchema:M.properties.version,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.checksum!==void 0){let d=r.checksum;const w=e;if(!(typeof d==
"number"&&!(d%1)&&!isNaN(d)&&isFinite(d)))return B.errors=[{instancePath:t+"/checksum",schemaPath:"#/properties/checksum/type",keyword:"type",params:{type:"inte\
ger"},schema:M.properties.checksum.type,parentSchema:M.properties.checksum,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.definition!==void 0){let d=r.definition;
const w=e;if(S(d,{instancePath:t+"/definition",parentData:r,parentDataProperty:"definition",rootData:se})||(s=s===null?S.errors:s.concat(S.errors),e=s.length),e===
w)if(d&&typeof d=="object"&&!Array.isArray(d)){let u;if(d.seed===void 0&&(u="seed")||d.algorithm===void 0&&(u="algorithm"))return B.errors=[{instancePath:t+"/de\
finition",schemaPath:"#/properties/definition/required",keyword:"required",params:{missingProperty:u},schema:M.properties.definition.required,parentSchema:M.properties.
definition,data:d}],!1}else return B.errors=[{instancePath:t+"/definition",schemaPath:"#/properties/definition/type",keyword:"type",params:{type:"object"},schema:M.
properties.definition.type,parentSchema:M.properties.definition,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.candidates!==void 0){const d=e;le(r.candidates,
{instancePath:t+"/candidates",parentData:r,parentDataProperty:"candidates",rootData:se})||(s=s===null?le.errors:s.concat(le.errors),e=s.length);var o=d===e}else
var o=!0;if(o){if(r.order!==void 0){let d=r.order;const w=e;if(e===w)if(d&&typeof d=="object"&&!Array.isArray(d)){let u;if(d.space===void 0&&(u="space")||d.objectives===
void 0&&(u="objectives")||d.constraints===void 0&&(u="constraints"))return B.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/required",keyword:"\
required",params:{missingProperty:u},schema:M.properties.order.required,parentSchema:M.properties.order,data:d}],!1;{const m=e;for(const k in d)if(!(k==="space"||
k==="objectives"||k==="constraints")){return B.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/additionalProperties",keyword:"additionalProperti\
es",params:{additionalProperty:k},schema:!1,parentSchema:M.properties.order,data:d}],!1;break}if(m===e){if(d.space!==void 0){let k=d.space;const I=e;if(e===e)if(Array.
isArray(k)){var _=!0;const n=k.length;for(let a=0;a<n;a++){let g=k[a];const L=e;if(typeof g!="string")return B.errors=[{instancePath:t+"/order/space/"+a,schemaPath:"\
#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:te.items.type,parentSchema:te.items,data:g}],!1;var _=L===e;if(!_)break}}else return B.
errors=[{instancePath:t+"/order/space",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:te.type,parentSchema:te,data:k}],!1;var $=I===
e}else var $=!0;if($){if(d.objectives!==void 0){let k=d.objectives;const I=e;if(e===e)if(Array.isArray(k)){var K=!0;const a=k.length;for(let g=0;g<a;g++){let L=k[g];
const p=e;if(typeof L!="string")return B.errors=[{instancePath:t+"/order/objectives/"+g,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"\
string"},schema:te.items.type,parentSchema:te.items,data:L}],!1;var K=p===e;if(!K)break}}else return B.errors=[{instancePath:t+"/order/objectives",schemaPath:"#\
/definitions/names/type",keyword:"type",params:{type:"array"},schema:te.type,parentSchema:te,data:k}],!1;var $=I===e}else var $=!0;if($)if(d.constraints!==void 0){
let k=d.constraints;const I=e;if(e===e)if(Array.isArray(k)){var x=!0;const a=k.length;for(let g=0;g<a;g++){let L=k[g];const p=e;if(typeof L!="string")return B.errors=
[{instancePath:t+"/order/constraints/"+g,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:te.items.type,parentSchema:te.
items,data:L}],!1;var x=p===e;if(!x)break}}else return B.errors=[{instancePath:t+"/order/constraints",schemaPath:"#/definitions/names/type",keyword:"type",params:{
type:"array"},schema:te.type,parentSchema:te,data:k}],!1;var $=I===e}else var $=!0}}}}else return B.errors=[{instancePath:t+"/order",schemaPath:"#/properties/or\
der/type",keyword:"type",params:{type:"object"},schema:M.properties.order.type,parentSchema:M.properties.order,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.
trials!==void 0){let d=r.trials;const w=e;if(e===w)if(Array.isArray(d)){var f=!0;const u=d.length;for(let m=0;m<u;m++){const k=e;D(d[m],{instancePath:t+"/trials\
/"+m,parentData:d,parentDataProperty:m,rootData:se})||(s=s===null?D.errors:s.concat(D.errors),e=s.length);var f=k===e;if(!f)break}}else return B.errors=[{instancePath:t+
"/trials",schemaPath:"#/properties/trials/type",keyword:"type",params:{type:"array"},schema:M.properties.trials.type,parentSchema:M.properties.trials,data:d}],!1;
var o=w===e}else var o=!0;if(o){if(r.queue!==void 0){let d=r.queue;const w=e;if(e===w)if(Array.isArray(d)){var v=!0;const u=d.length;for(let m=0;m<u;m++){let k=d[m];
const I=e;if(e===e)if(k&&typeof k=="object"&&!Array.isArray(k))for(const a in k){let g=k[a];const L=e;if(typeof g!="string"&&!(typeof g=="number"&&isFinite(g))&&
typeof g!="boolean")return B.errors=[{instancePath:t+"/queue/"+m+"/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalPropert\
ies/type",keyword:"type",params:{type:U.additionalProperties.type},schema:U.additionalProperties.type,parentSchema:U.additionalProperties,data:g}],!1;var T=L===
e;if(!T)break}else return B.errors=[{instancePath:t+"/queue/"+m,schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:U.type,parentSchema:U,
data:k}],!1;var v=I===e;if(!v)break}}else return B.errors=[{instancePath:t+"/queue",schemaPath:"#/properties/queue/type",keyword:"type",params:{type:"array"},schema:M.
properties.queue.type,parentSchema:M.properties.queue,data:d}],!1;var o=w===e}else var o=!0;if(o){if(r.search!==void 0){const d=e;oe(r.search,{instancePath:t+"/\
search",parentData:r,parentDataProperty:"search",rootData:se})||(s=s===null?oe.errors:s.concat(oe.errors),e=s.length);var o=d===e}else var o=!0;if(o)if(r.formerRanges!==
void 0){let d=r.formerRanges;const w=e;if(e===w)if(d&&typeof d=="object"&&!Array.isArray(d))for(const u in d){let m=d[u];const k=e;if(e===k)if(m&&typeof m=="obj\
ect"&&!Array.isArray(m)){let I;if(m.low===void 0&&(I="low")||m.high===void 0&&(I="high"))return B.errors=[{instancePath:t+"/formerRanges/"+u.replace(/~/g,"~0").
replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/additionalProperties/required",keyword:"required",params:{missingProperty:I},schema:M.properties.formerRanges.
additionalProperties.required,parentSchema:M.properties.formerRanges.additionalProperties,data:m}],!1;{const z=e;for(const n in m)if(!(n==="low"||n==="high")){return B.
errors=[{instancePath:t+"/formerRanges/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/additionalProperties/additionalPropertie\
s",keyword:"additionalProperties",params:{additionalProperty:n},schema:!1,parentSchema:M.properties.formerRanges.additionalProperties,data:m}],!1;break}if(z===e){
if(m.low!==void 0){let n=m.low;const a=e;if(!(typeof n=="number"&&isFinite(n)))return B.errors=[{instancePath:t+"/formerRanges/"+u.replace(/~/g,"~0").replace(/\//g,
"~1")+"/low",schemaPath:"#/properties/formerRanges/additionalProperties/properties/low/type",keyword:"type",params:{type:"number"},schema:M.properties.formerRanges.
additionalProperties.properties.low.type,parentSchema:M.properties.formerRanges.additionalProperties.properties.low,data:n}],!1;var h=a===e}else var h=!0;if(h)if(m.
high!==void 0){let n=m.high;const a=e;if(!(typeof n=="number"&&isFinite(n)))return B.errors=[{instancePath:t+"/formerRanges/"+u.replace(/~/g,"~0").replace(/\//g,
"~1")+"/high",schemaPath:"#/properties/formerRanges/additionalProperties/properties/high/type",keyword:"type",params:{type:"number"},schema:M.properties.formerRanges.
additionalProperties.properties.high.type,parentSchema:M.properties.formerRanges.additionalProperties.properties.high,data:n}],!1;var h=a===e}else var h=!0}}}else
return B.errors=[{instancePath:t+"/formerRanges/"+u.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/additionalProperties/type",keyword:"\
type",params:{type:"object"},schema:M.properties.formerRanges.additionalProperties.type,parentSchema:M.properties.formerRanges.additionalProperties,data:m}],!1;
var y=k===e;if(!y)break}else return B.errors=[{instancePath:t+"/formerRanges",schemaPath:"#/properties/formerRanges/type",keyword:"type",params:{type:"object"},
schema:M.properties.formerRanges.type,parentSchema:M.properties.formerRanges,data:d}],!1;var o=w===e}else var o=!0}}}}}}}}}}}else return B.errors=[{instancePath:t,
schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:M.type,parentSchema:M,data:r}],!1;return B.errors=s,e===0}export const validateChange=q;const C={
$schema:"http://json-schema.org/draft-07/schema#",$id:"change.json",title:"One change to a dowser study, as its journal records it",type:"object",required:["typ\
e"],additionalProperties:!1,properties:{type:{enum:["ask","idle","tell","amend","add","enqueue","retract","update"]},id:{$ref:"checkpoint.json#/definitions/coun\
t"},at:{type:"number"},params:{$ref:"checkpoint.json#/definitions/params"},given:{$ref:"checkpoint.json#/definitions/params"},metrics:{$ref:"checkpoint.json#/de\
finitions/metrics"},series:{$ref:"checkpoint.json#/definitions/series"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"checkpoint.json#/definit\
ions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/definitions/name"},why:{$ref:"checkpoint.json#/definitions/idle"},changes:{type:"obje\
ct"}},allOf:[{if:{properties:{type:{enum:["ask","tell","amend","add","retract"]}}},then:{required:["id","at"]}},{if:{properties:{type:{enum:["ask","add","enqueu\
e"]}}},then:{required:["params"]}},{if:{properties:{type:{const:"idle"}}},then:{required:["why"]}},{if:{properties:{type:{const:"update"}}},then:{required:["cha\
nges"]}}]};function q(r,{instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;const o=e,_=e;let $=!0;const K=e;if(r&&typeof r==
"object"&&!Array.isArray(r)&&r.type!==void 0){let I=r.type;if(!(I==="ask"||I==="tell"||I==="amend"||I==="add"||I==="retract")){const z={};s===null?s=[z]:s.push(
z),e++}}var x=K===e;if(e=_,s!==null&&(_?s.length=_:s=null),x){const I=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let n;if(r.id===void 0&&(n="id")||r.at===void 0&&
(n="at"))return q.errors=[{instancePath:t,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty:n},schema:C.allOf[0].then.required,parentSchema:C.
allOf[0].then,data:r}],!1}var x=I===e;$=x}if(!$){const I={instancePath:t,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword:"then"},schema:C.allOf[0].
if,parentSchema:C.allOf[0],data:r};return s===null?s=[I]:s.push(I),e++,q.errors=s,!1}var f=o===e;if(f){const I=e,z=e;let n=!0;const a=e;if(r&&typeof r=="object"&&
!Array.isArray(r)&&r.type!==void 0){let L=r.type;if(!(L==="ask"||L==="add"||L==="enqueue")){const p={};s===null?s=[p]:s.push(p),e++}}var v=a===e;if(e=z,s!==null&&
(z?s.length=z:s=null),v){const L=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let i;if(r.params===void 0&&(i="params"))return q.errors=[{instancePath:t,schemaPath:"\
#/allOf/1/then/required",keyword:"required",params:{missingProperty:i},schema:C.allOf[1].then.required,parentSchema:C.allOf[1].then,data:r}],!1}var v=L===e;n=v}
if(!n){const L={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:C.allOf[1].if,parentSchema:C.allOf[1],data:r};return s===
null?s=[L]:s.push(L),e++,q.errors=s,!1}var f=I===e;if(f){const L=e,p=e;let i=!0;const O=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!==
"idle"){const V={};s===null?s=[V]:s.push(V),e++}var T=O===e;if(e=p,s!==null&&(p?s.length=p:s=null),T){const V=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let W;
if(r.why===void 0&&(W="why"))return q.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:W},schema:C.allOf[2].
then.required,parentSchema:C.allOf[2].then,data:r}],!1}var T=V===e;i=T}if(!i){const V={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"\
then"},schema:C.allOf[2].if,parentSchema:C.allOf[2],data:r};return s===null?s=[V]:s.push(V),e++,q.errors=s,!1}var f=L===e;if(f){const V=e,A=e;let W=!0;const ie=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="update"){const J={};s===null?s=[J]:s.push(J),e++}var h=ie===e;if(e=A,s!==null&&(A?s.length=
A:s=null),h){const J=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let Q;if(r.changes===void 0&&(Q="changes"))return q.errors=[{instancePath:t,schemaPath:"#/al\
lOf/3/then/required",keyword:"required",params:{missingProperty:Q},schema:C.allOf[3].then.required,parentSchema:C.allOf[3].then,data:r}],!1}var h=J===e;W=h}if(!W){
const J={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:C.allOf[3].if,parentSchema:C.allOf[3],data:r};return s===null?
s=[J]:s.push(J),e++,q.errors=s,!1}var f=V===e}}}if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let I;if(r.type===void 0&&(I="type"))return q.errors=[{instancePath:t,
schemaPath:"#/required",keyword:"required",params:{missingProperty:I},schema:C.required,parentSchema:C,data:r}],!1;{const z=e;for(const n in r)if(!je.call(C.properties,
n)){return q.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:n},schema:!1,parentSchema:C,data:r}],
!1;break}if(z===e){if(r.type!==void 0){let n=r.type;const a=e;if(!(n==="ask"||n==="idle"||n==="tell"||n==="amend"||n==="add"||n==="enqueue"||n==="retract"||n===
"update"))return q.errors=[{instancePath:t+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues:C.properties.type.enum},schema:C.properties.
type.enum,parentSchema:C.properties.type,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.id!==void 0){let n=r.id;const a=e,g=e;if(!(typeof n=="number"&&!(n%1)&&
!isNaN(n)&&isFinite(n)))return q.errors=[{instancePath:t+"/id",schemaPath:"checkpoint.json#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ae.
type,parentSchema:ae,data:n}],!1;if(e===g&&typeof n=="number"&&isFinite(n)&&(n<0||isNaN(n)))return q.errors=[{instancePath:t+"/id",schemaPath:"checkpoint.json#/\
definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ae,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.at!==void 0){
let n=r.at;const a=e;if(!(typeof n=="number"&&isFinite(n)))return q.errors=[{instancePath:t+"/at",schemaPath:"#/properties/at/type",keyword:"type",params:{type:"\
number"},schema:C.properties.at.type,parentSchema:C.properties.at,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.params!==void 0){let n=r.params;const a=e;if(e===
e)if(n&&typeof n=="object"&&!Array.isArray(n))for(const p in n){let i=n[p];const O=e;if(typeof i!="string"&&!(typeof i=="number"&&isFinite(i))&&typeof i!="boole\
an")return q.errors=[{instancePath:t+"/params/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/params/additionalProperties/ty\
pe",keyword:"type",params:{type:U.additionalProperties.type},schema:U.additionalProperties.type,parentSchema:U.additionalProperties,data:i}],!1;var j=O===e;if(!j)
break}else return q.errors=[{instancePath:t+"/params",schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{type:"object"},schema:U.type,
parentSchema:U,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.given!==void 0){let n=r.given;const a=e;if(e===e)if(n&&typeof n=="object"&&!Array.isArray(n))for(const p in n){
let i=n[p];const O=e;if(typeof i!="string"&&!(typeof i=="number"&&isFinite(i))&&typeof i!="boolean")return q.errors=[{instancePath:t+"/given/"+p.replace(/~/g,"~\
0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/params/additionalProperties/type",keyword:"type",params:{type:U.additionalProperties.type},schema:U.
additionalProperties.type,parentSchema:U.additionalProperties,data:i}],!1;var l=O===e;if(!l)break}else return q.errors=[{instancePath:t+"/given",schemaPath:"che\
ckpoint.json#/definitions/params/type",keyword:"type",params:{type:"object"},schema:U.type,parentSchema:U,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.metrics!==
void 0){let n=r.metrics;const a=e;if(e===e)if(n&&typeof n=="object"&&!Array.isArray(n))for(const p in n){let i=n[p];const O=e;if(!(typeof i=="number"&&isFinite(
i))&&typeof i!="string")return q.errors=[{instancePath:t+"/metrics/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/metrics/a\
dditionalProperties/type",keyword:"type",params:{type:fe.additionalProperties.type},schema:fe.additionalProperties.type,parentSchema:fe.additionalProperties,data:i}],
!1;if(e===O&&typeof i=="string"&&!qe.test(i))return q.errors=[{instancePath:t+"/metrics/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/\
definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:fe.additionalProperties,
data:i}],!1;var d=O===e;if(!d)break}else return q.errors=[{instancePath:t+"/metrics",schemaPath:"checkpoint.json#/definitions/metrics/type",keyword:"type",params:{
type:"object"},schema:fe.type,parentSchema:fe,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.series!==void 0){let n=r.series;const a=e;if(e===e)if(n&&typeof n==
"object"&&!Array.isArray(n))for(const p in n){let i=n[p];const O=e;if((!i||typeof i!="object")&&typeof i!="string")return q.errors=[{instancePath:t+"/series/"+p.
replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/type",keyword:"type",params:{type:N.additionalProperties.
type},schema:N.additionalProperties.type,parentSchema:N.additionalProperties,data:i}],!1;if(e===O){if(typeof i=="string"&&!Ne.test(i))return q.errors=[{instancePath:t+
"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/pattern",keyword:"pattern",params:{pattern:"\
^as before$"},schema:"^as before$",parentSchema:N.additionalProperties,data:i}],!1;if(e===O){if(Array.isArray(i)){if(i.length>1e6)return q.errors=[{instancePath:t+
"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e6},
schema:1e6,parentSchema:N.additionalProperties,data:i}],!1;{var w=!0;const P=i.length;for(let V=0;V<P;V++){let A=i[V];const W=e;if(!(typeof A=="number"&&isFinite(
A))&&typeof A!="string")return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+V,schemaPath:"checkpoint.json#/definitions/seri\
es/additionalProperties/items/type",keyword:"type",params:{type:N.additionalProperties.items.type},schema:N.additionalProperties.items.type,parentSchema:N.additionalProperties.
items,data:A}],!1;if(e===W&&typeof A=="string"&&!qe.test(A))return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+V,schemaPath:"\
checkpoint.json#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",
parentSchema:N.additionalProperties.items,data:A}],!1;var w=W===e;if(!w)break}}}if(e===O&&i&&typeof i=="object"&&!Array.isArray(i)){let P;if(i.length===void 0&&
(P="length")||i.packed===void 0&&(P="packed"))return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/\
definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:P},schema:N.additionalProperties.required,parentSchema:N.additionalProperties,
data:i}],!1;{const V=e;for(const A in i)if(!(A==="length"||A==="packed")){return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
checkpoint.json#/definitions/series/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:A},schema:!1,parentSchema:N.
additionalProperties,data:i}],!1;break}if(V===e){if(i.length!==void 0){let A=i.length;const W=e;if(!(typeof A=="number"&&!(A%1)&&!isNaN(A)&&isFinite(A)))return q.
errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/prope\
rties/length/type",keyword:"type",params:{type:"integer"},schema:N.additionalProperties.properties.length.type,parentSchema:N.additionalProperties.properties.length,
data:A}],!1;if(e===W&&typeof A=="number"&&isFinite(A)){if(A>1e6||isNaN(A))return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"\
/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,
parentSchema:N.additionalProperties.properties.length,data:A}],!1;if(A<0||isNaN(A))return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,
"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},
schema:0,parentSchema:N.additionalProperties.properties.length,data:A}],!1}var R=W===e}else var R=!0;if(R)if(i.packed!==void 0){let A=i.packed;const W=e;if(e===
W)if(Array.isArray(A)){var u=!0;const de=A.length;for(let J=0;J<de;J++){let re=A[J];const Q=e;if(typeof re!="string")return q.errors=[{instancePath:t+"/series/"+
p.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed/"+J,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"\
type",params:{type:"string"},schema:N.additionalProperties.properties.packed.items.type,parentSchema:N.additionalProperties.properties.packed.items,data:re}],!1;
var u=Q===e;if(!u)break}}else return q.errors=[{instancePath:t+"/series/"+p.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"checkpoint.json#/defini\
tions/series/additionalProperties/properties/packed/type",keyword:"type",params:{type:"array"},schema:N.additionalProperties.properties.packed.type,parentSchema:N.
additionalProperties.properties.packed,data:A}],!1;var R=W===e}else var R=!0}}}}}var m=O===e;if(!m)break}else return q.errors=[{instancePath:t+"/series",schemaPath:"\
checkpoint.json#/definitions/series/type",keyword:"type",params:{type:"object"},schema:N.type,parentSchema:N,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.partial!==
void 0){let n=r.partial;const a=e;if(n!==!0)return q.errors=[{instancePath:t+"/partial",schemaPath:"#/properties/partial/const",keyword:"const",params:{allowedValue:!0},
schema:!0,parentSchema:C.properties.partial,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.reason!==void 0){let n=r.reason;const a=e;if(typeof n!="string")return q.
errors=[{instancePath:t+"/reason",schemaPath:"#/properties/reason/type",keyword:"type",params:{type:"string"},schema:C.properties.reason.type,parentSchema:C.properties.
reason,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.standardErrors!==void 0){let n=r.standardErrors;const a=e;if(e===e)if(n&&typeof n=="object"&&!Array.isArray(
n))for(const p in n){let i=n[p];const O=e;if(e===O)if(typeof i=="number"&&isFinite(i)){if(i<0||isNaN(i))return q.errors=[{instancePath:t+"/standardErrors/"+p.replace(
/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/standardErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},
schema:0,parentSchema:ge.additionalProperties,data:i}],!1}else return q.errors=[{instancePath:t+"/standardErrors/"+p.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
checkpoint.json#/definitions/standardErrors/additionalProperties/type",keyword:"type",params:{type:"number"},schema:ge.additionalProperties.type,parentSchema:ge.
additionalProperties,data:i}],!1;var k=O===e;if(!k)break}else return q.errors=[{instancePath:t+"/standardErrors",schemaPath:"checkpoint.json#/definitions/standa\
rdErrors/type",keyword:"type",params:{type:"object"},schema:ge.type,parentSchema:ge,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.notes!==void 0){let n=r.notes;
const a=e;if(typeof n!="string")return q.errors=[{instancePath:t+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type:"string"},schema:C.properties.
notes.type,parentSchema:C.properties.notes,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.source!==void 0){let n=r.source;const a=e;if(e===e)if(typeof n=="str\
ing"){if(!Pe.test(n))return q.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__\
proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:G,data:n}],!1}else return q.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/d\
efinitions/name/type",keyword:"type",params:{type:"string"},schema:G.type,parentSchema:G,data:n}],!1;var y=a===e}else var y=!0;if(y){if(r.why!==void 0){let n=r.
why;const a=e;if(!(n==="waiting"||n==="exhausted"||n==="algorithm"))return q.errors=[{instancePath:t+"/why",schemaPath:"checkpoint.json#/definitions/idle/enum",
keyword:"enum",params:{allowedValues:be.enum},schema:be.enum,parentSchema:be,data:n}],!1;var y=a===e}else var y=!0;if(y)if(r.changes!==void 0){let n=r.changes;const a=e;
if(!(n&&typeof n=="object"&&!Array.isArray(n)))return q.errors=[{instancePath:t+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type:"o\
bject"},schema:C.properties.changes.type,parentSchema:C.properties.changes,data:n}],!1;var y=a===e}else var y=!0}}}}}}}}}}}}}}}else return q.errors=[{instancePath:t,
schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:C.type,parentSchema:C,data:r}],!1;return q.errors=s,e===0}export const validateCandidates=ce;function ce(r,{
instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let x;if(r.names===
void 0&&(x="names")||r.rows===void 0&&(x="rows"))return ce.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:x},schema:Z.
required,parentSchema:Z,data:r}],!1;{const f=e;for(const v in r)if(!(v==="names"||v==="rows")){return ce.errors=[{instancePath:t,schemaPath:"#/additionalPropert\
ies",keyword:"additionalProperties",params:{additionalProperty:v},schema:!1,parentSchema:Z,data:r}],!1;break}if(f===e){if(r.names!==void 0){let v=r.names;const T=e;
if(e===e)if(Array.isArray(v)){var o=!0;const y=v.length;for(let j=0;j<y;j++){let l=v[j];const d=e;if(typeof l!="string")return ce.errors=[{instancePath:t+"/name\
s/"+j,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:te.items.type,parentSchema:te.items,data:l}],!1;var o=d===e;if(!o)
break}}else return ce.errors=[{instancePath:t+"/names",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:te.type,parentSchema:te,
data:v}],!1;var _=T===e}else var _=!0;if(_)if(r.rows!==void 0){let v=r.rows;const T=e;if(e===T)if(Array.isArray(v)){if(v.length>1e6)return ce.errors=[{instancePath:t+
"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:Z.properties.rows,data:v}],!1;if(v.length<1)return ce.
errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:Z.properties.rows,data:v}],!1;
{var $=!0;const y=v.length;for(let j=0;j<y;j++){let l=v[j];const d=e;if(e===d)if(Array.isArray(l)){var K=!0;const R=l.length;for(let u=0;u<R;u++){let m=l[u];const k=e;
if(typeof m!="string"&&!(typeof m=="number"&&isFinite(m))&&typeof m!="boolean"&&m!==null)return ce.errors=[{instancePath:t+"/rows/"+j+"/"+u,schemaPath:"#/proper\
ties/rows/items/items/type",keyword:"type",params:{type:Z.properties.rows.items.items.type},schema:Z.properties.rows.items.items.type,parentSchema:Z.properties.
rows.items.items,data:m}],!1;var K=k===e;if(!K)break}}else return ce.errors=[{instancePath:t+"/rows/"+j,schemaPath:"#/properties/rows/items/type",keyword:"type",
params:{type:"array"},schema:Z.properties.rows.items.type,parentSchema:Z.properties.rows.items,data:l}],!1;var $=d===e;if(!$)break}}}else return ce.errors=[{instancePath:t+
"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{type:"array"},schema:Z.properties.rows.type,parentSchema:Z.properties.rows,data:v}],!1;var _=T===
e}else var _=!0}}}else return ce.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:Z.type,parentSchema:Z,data:r}],!1;return ce.
errors=s,e===0}export const validateSearch=me;function me(r,{instancePath:t="",parentData:ye,parentDataProperty:he,rootData:se=r}={}){let s=null,e=0;if(e===0)if(r&&
typeof r=="object"&&!Array.isArray(r)){let K;if(r.asks===void 0&&(K="asks")||r.tickets===void 0&&(K="tickets"))return me.errors=[{instancePath:t,schemaPath:"#/r\
equired",keyword:"required",params:{missingProperty:K},schema:Y.required,parentSchema:Y,data:r}],!1;{const x=e;for(const f in r)if(!(f==="idle"||f==="asks"||f===
"budget"||f==="tickets"||f==="state")){return me.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:f},
schema:!1,parentSchema:Y,data:r}],!1;break}if(x===e){if(r.idle!==void 0){let f=r.idle;const v=e;if(!(f==="waiting"||f==="exhausted"||f==="algorithm"))return me.
errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",params:{allowedValues:be.enum},schema:be.enum,parentSchema:be,data:f}],!1;var o=v===
e}else var o=!0;if(o){if(r.asks!==void 0){let f=r.asks;const v=e,T=e;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f)))return me.errors=[{instancePath:t+
"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ae.type,parentSchema:ae,data:f}],!1;if(e===T&&typeof f=="number"&&isFinite(
f)&&(f<0||isNaN(f)))return me.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,
parentSchema:ae,data:f}],!1;var o=v===e}else var o=!0;if(o){if(r.budget!==void 0){let f=r.budget;const v=e,T=e;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(
f)))return me.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ae.type,parentSchema:ae,data:f}],
!1;if(e===T&&typeof f=="number"&&isFinite(f)&&(f<0||isNaN(f)))return me.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/minimum",keyword:"mini\
mum",params:{comparison:">=",limit:0},schema:0,parentSchema:ae,data:f}],!1;var o=v===e}else var o=!0;if(o){if(r.tickets!==void 0){let f=r.tickets;const v=e;if(e===
v)if(Array.isArray(f)){var _=!0;const h=f.length;for(let y=0;y<h;y++){let j=f[y];const l=e;if(e===l)if(Array.isArray(j)){if(j.length<2)return me.errors=[{instancePath:t+
"/tickets/"+y,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{limit:2},schema:2,parentSchema:Y.properties.tickets.items,data:j}],!1;
{var $=!0;const w=j.length;for(let R=0;R<w;R++){let u=j[R];const m=e;if(!(typeof u=="number"&&isFinite(u)))return me.errors=[{instancePath:t+"/tickets/"+y+"/"+R,
schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:Y.properties.tickets.items.items.type,parentSchema:Y.properties.
tickets.items.items,data:u}],!1;var $=m===e;if(!$)break}}}else return me.errors=[{instancePath:t+"/tickets/"+y,schemaPath:"#/properties/tickets/items/type",keyword:"\
type",params:{type:"array"},schema:Y.properties.tickets.items.type,parentSchema:Y.properties.tickets.items,data:j}],!1;var _=l===e;if(!_)break}}else return me.errors=
[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"array"},schema:Y.properties.tickets.type,parentSchema:Y.properties.
tickets,data:f}],!1;var o=v===e}else var o=!0;if(o)if(r.state!==void 0)var o=e===e;else var o=!0}}}}}}else return me.errors=[{instancePath:t,schemaPath:"#/type",
keyword:"type",params:{type:"object"},schema:Y.type,parentSchema:Y,data:r}],!1;return me.errors=s,e===0}
